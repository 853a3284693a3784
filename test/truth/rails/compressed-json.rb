require "truth/database"

sql "CREATE TABLE webhooks (id serial PRIMARY KEY, plain jsonb)"
ActiveRecord::Migration.new.instance_eval(example(:before))
run_example(:after, index: 1)
run_example(:after)
assert_equal "bytea", Webhook.columns_hash["payload"].sql_type

document = { "lines" => Array.new(2000) { |index| { "sku" => "café-#{index}", "state" => "shipped" } } }
webhook = Webhook.create!(payload: document, plain: document).reload
assert_equal document, webhook.payload
refute webhook.changed?
assert_nil Webhook.create!.reload.payload

webhook.payload["seen"] = true
webhook.save!
assert webhook.reload.payload["seen"]

gzipped, jsonb = sql("SELECT pg_column_size(payload), pg_column_size(plain) FROM webhooks WHERE id = #{webhook.id}").first
assert_operator gzipped, :<, jsonb
assert_operator jsonb, :<, document.to_json.bytesize / 2
assert_raises(ActiveRecord::StatementInvalid) { sql "SELECT payload -> 'seen' FROM webhooks" }
