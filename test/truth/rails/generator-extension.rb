require "truth/generators"

created = ->(generator) { generate(generator).out.scan(/create +(\S+)/).flatten }

assert_equal %w[app/widget.rb test/widget_test.rb], created.(generator_from(:before, :WidgetGenerator))
assert_equal %w[app/widget.rb test/widget_test.rb], created.(generator_from(:after, :WidgetGenerator))

WidgetGenerator.source_root __dir__
run_example(:after, index: 1)
assert_equal %w[app/widget.rb spec/widget_spec.rb previews/widget.rb], created.(SpecWidgetGenerator)
assert_nil SpecWidgetGenerator.source_root

class HelpersGenerator < Rails::Generators::Base
  def shown = create_file("public.rb")

  private

  def hidden = create_file("private.rb")
end
assert_equal %w[public.rb], created.(HelpersGenerator)
