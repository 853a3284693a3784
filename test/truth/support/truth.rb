require "json"
require "minitest"

# Assertions and the tip's examples, for a script that runs from top to bottom.
module Truth
  include Minitest::Assertions
  attr_writer :assertions

  EXAMPLES = JSON.parse(ENV.fetch("TIL_EXAMPLES"))

  def assertions = @assertions ||= 0

  def example(role, index = 0)
    puts "\nused example: #{role} #{index}"
    EXAMPLES.fetch(role.to_s).fetch(index)
  end

  def run_example(role, scope = TOPLEVEL_BINDING.dup, index: 0)
    scope.eval(example(role, index), "#{role} example #{index}")
  end
end

extend Truth
script = self
at_exit { abort "Nothing was asserted." if $!.nil? && script.assertions.zero? }
