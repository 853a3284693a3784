require "truth/database"

sql "CREATE TABLE photos (id serial PRIMARY KEY, type varchar)"
sql "CREATE TABLE comments (id serial PRIMARY KEY, commentable_type varchar, commentable_id int)"
class Comment < ApplicationRecord
  belongs_to :commentable, polymorphic: true
end
run_example(:before)
class Portrait < Photo; end
assert_raises(ArgumentError) { ActiveRecord::Base.connection.add_reference :comments, :owner, polymorphic: true, foreign_key: true }

assert_equal "Photo", Portrait.create!.comments.create!.commentable_type
Photo.delete_all
assert_equal 1, Comment.delete_all

sql example(:after)
photo = Photo.create!
photo.comments.create!
other = Comment.create!(commentable_type: "Video", commentable_id: photo.id)
Photo.delete_all
assert_equal [other.id], Comment.ids

Photo.create!.comments.create!
sql "TRUNCATE photos"
assert_equal 2, Comment.count

schema = ActiveRecord::SchemaDumper.dump(ActiveRecord::Base.connection, StringIO.new).string
assert_includes schema, 'create_table "photos"'
refute_includes schema, "delete_comments"
