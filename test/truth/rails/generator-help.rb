require "truth/generators"

assert_includes help_of(generator_from(:before, :ServiceGenerator)), "Create service generator files for service generator."
described = generator_from(:after, :ServiceGenerator)
assert_includes help_of(described), "Creates the service files"

module Billing
  class PlanGenerator < ServiceGenerator; end
end
assert_equal "billing:plan", Billing::PlanGenerator.namespace
refute_includes help_of(Billing::PlanGenerator), "Creates the service files"

Dir.mktmpdir do |folder|
  File.write("#{folder}/USAGE", "Writes <%= 1 + 1 %> files")
  class ReportGenerator < Rails::Generators::Base; end
  [ReportGenerator, described].each { |generator| generator.source_root "#{folder}/templates" }
  assert_includes help_of(ReportGenerator), "Writes 2 files"
  refute_includes help_of(described), "Writes 2 files"
end

run_example(:fine)
assert_includes Rails::Generators.hidden_namespaces, "service_spec"
