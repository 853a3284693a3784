require "truth/database"

def finds?(configuration, text, query) = sql("SELECT to_tsvector('#{configuration}', '#{text}') @@ websearch_to_tsquery('#{configuration}', '#{query}')")[0][0]

assert_equal [[false, false]], sql(example(:before))
assert_equal [[true, true]], sql(example(:after))

{ "docs.example.com" => "host", "/var/log/example" => "file", "ana@example.com" => "email" }.each do |text, kind|
  assert_equal [[kind, text]], sql("SELECT alias, token FROM ts_debug('english', '#{text}')")
  refute finds?("simple", text, "example")
end
assert finds?("english", "run", "running")
refute finds?("simple", "run", "running")
assert finds?("english", "red shoes", "red shoes")
assert_raises(ActiveRecord::StatementInvalid) { sql "SELECT to_tsquery('english', 'red shoes')" }
