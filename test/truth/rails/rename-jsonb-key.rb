require "truth/database"

sql <<~SQL
  CREATE TABLE customers (zip text);
  CREATE TABLE orders (id serial, customer jsonb);
  INSERT INTO orders (customer) VALUES ('{"zip": "N1", "name": "Ana"}'), ('{"name": "Bo"}'), ('{"zip": null}');
SQL
def documents = sql("SELECT customer FROM orders ORDER BY id").map { |(json)| JSON.parse(json) }
def migration(body) = Class.new(ActiveRecord::Migration[6.1]).tap { |it| it.class_eval("def change\n#{body}\nend\n#{example(:after, 1)}") }
original = documents

column_only = migration(example(:before))
column_only.migrate(:up)
assert_equal original, documents
column_only.migrate(:down)

both = migration(example(:after))
both.migrate(:up)
assert_equal [{ "postcode" => "N1", "name" => "Ana" }, { "name" => "Bo" }, { "postcode" => nil }], documents
both.migrate(:down)
assert_equal original, documents

assert_equal [[nil]], sql("SELECT jsonb_set(customer, '{postcode}', customer -> 'zip') FROM orders WHERE id = 2")
assert_equal [[1]], sql("SELECT id FROM orders WHERE customer ->> 'zip' IS NOT NULL")

sql %(INSERT INTO orders (customer) VALUES ('{"zip": "old", "postcode": "new"}'))
both.migrate(:up)
assert_equal({ "postcode" => "old" }, documents.last)
