# typed: strict
# frozen_string_literal: true

class ApplicationController < ActionController::Base
  extend T::Sig

  helper_method :current_author
  before_action { Current.author = current_author }

  private

  sig { returns(T.nilable(Author)) }
  def current_author = Author.find_by(api_token: params[:token])
end
