# typed: false
# frozen_string_literal: true

class CreateBlog < ActiveRecord::Migration[6.1]
  def change
    create_people
    create_posts
    create_attachments
  end

  def create_people
    create_table :authors do |t|
      t.string :name, null: false
      t.string :email, :password_digest, :api_token, :slug
      t.integer :status, null: false, default: 0
      t.boolean :staff, null: false, default: false
      t.text :settings
      t.references :mentor
    end
    create_table(:profiles) { |t| t.references :author }
    create_table(:tags, id: :string) { |t| t.string "two words" }
    create_table :posts_tags, id: false do |t|
      t.integer :post_id
      t.string :tag_id
    end
  end

  def create_posts
    create_table :posts do |t|
      t.string :title, null: false
      t.string :type, :state
      t.integer :status, null: false, default: 0
      t.integer :views, :tone, :fee
      t.float :score
      t.decimal :price, precision: 8, scale: 2
      t.date :due_on
      t.json :extras
      t.references :author
      t.timestamps
    end
    create_table :comments do |t|
      t.text :text, null: false
      t.references :post, null: false
      t.references :subject, polymorphic: true
    end
  end

  def create_attachments
    create_table :active_storage_blobs do |t|
      t.string :key, :filename, :content_type, :service_name, :checksum
      t.text :metadata
      t.bigint :byte_size
      t.datetime :created_at
    end
    create_table :active_storage_attachments do |t|
      t.string :name
      t.references :record, polymorphic: true, index: false
      t.references :blob
      t.datetime :created_at
    end
    create_table :action_text_rich_texts do |t|
      t.string :name
      t.text :body
      t.references :record, polymorphic: true
      t.timestamps
    end
  end
end
