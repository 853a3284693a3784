require "truth/generators"

Dir.mktmpdir do |templates|
  File.write("#{templates}/billing.yml", "plans: []")
  billing = ->(role) { generator_from(role, :BillingGenerator).tap { |generator| generator.source_root templates } }
  assert_equal "create  config/billing.yml", generate(billing.(:before)).out.strip

  generator = billing.(:after)
  assert_match(/create .*\nBilling is set up/, generate(generator).out)
  assert_equal "remove  config/billing.yml", generate(generator, behavior: :revoke).out.strip
  assert_empty generate(generator, "--quiet").out

  generator.class_eval { def report = say_status(:skip, "routes already mounted") }
  assert_includes generate(generator).out, "        skip  routes already mounted"
  assert_includes generate(generator, behavior: :revoke).out, "routes already mounted"
end
