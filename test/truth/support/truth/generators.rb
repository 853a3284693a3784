require "truth"
require "rails/generators"
require "tmpdir"

# Runs generators in an empty folder of their own.
module GeneratorRuns
  Run = Struct.new(:out, :err, :files)

  # Each example defines the same class afresh.
  def generator_from(role, name)
    Object.send(:remove_const, name) if Object.const_defined?(name)
    run_example(role)
    Object.const_get(name)
  end

  def generate(generator, *args, **config)
    Dir.mktmpdir do |root|
      out, err = capture_io { generator.start(args, destination_root: root, **config) }
      Run.new(out, err, Dir.glob("**/*.*", base: root))
    end
  end

  def help_of(generator) = generate(generator, "--help").out
end

extend GeneratorRuns
