# Prints the median milliseconds that a loaded RuboCop takes to inspect one file.
require "rubocop"

config_file, cops, file = ARGV
config = RuboCop::ConfigLoader.configuration_from_file(config_file)
classes = cops.split(",").map { |name| RuboCop::Cop::Registry.global.find_by_cop_name(name) }
options = { only: cops.split(",") }
text = File.read(file, encoding: "UTF-8")

times = Array.new(15) do
  start = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond)
  source = RuboCop::ProcessedSource.new(text, config.target_ruby_version, file)
  abort "RuboCop cannot parse #{file}" unless source.valid_syntax?
  RuboCop::Cop::Team.new(classes.map { |cop| cop.new(config, options) }, config, options).investigate(source)
  Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond) - start
end
puts times.drop(4).sort[5]
