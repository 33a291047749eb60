# typed: strict
# frozen_string_literal: true

Rails.application.routes.draw do
  root "posts#index"
  resources :posts, only: %i[index show create]
  get "api/search", to: "api#search"
end
