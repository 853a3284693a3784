require "truth/database"

sql <<~SQL
  CREATE TABLE articles (id serial PRIMARY KEY);
  CREATE TABLE tags (id int, name varchar);
  CREATE TABLE taggings (tag_id int, taggable_id int, taggable_type varchar, context varchar);
  INSERT INTO articles VALUES (1), (2), (3);
  INSERT INTO tags VALUES (1, 'sql'), (2, 'ruby');
  INSERT INTO taggings VALUES (1, 1, 'Article', 'tags'), (2, 1, 'Article', 'tags'), (2, 1, 'Article', 'tags'),
    (2, 2, 'Article', 'tags'), (1, 3, 'Photo', 'tags'), (1, 3, 'Article', 'skills');
SQL
def ApplicationRecord.acts_as_taggable_on(*) = nil
run_example(:before)
ActiveRecord::Migration.new.instance_eval(example(:after))
sql example(:after, 1)

assert_equal [%w[ruby sql], %w[ruby], []], Article.order(:id).pluck(:tag_names)
assert_equal [["ruby", 2], ["sql", 1]], sql("SELECT * FROM article_tags ORDER BY name")

tagged = ->(names) { Article.where("tag_names @> ARRAY[?]::text[]", names) }
assert_equal [1], tagged.(%w[sql ruby]).ids
assert_empty tagged.(%w[Ruby])
sql "SET enable_seqscan = off"
assert_includes tagged.(%w[sql]).explain, "index_articles_on_tag_names"
