require "truth/generators"

assert_includes help_of(generator_from(:before, :WorkerGenerator)), "Indicates when to generate queue"

worker = generator_from(:after, :WorkerGenerator)
["Queue that the worker runs on", "Default: low", "Possible values: low, urgent", "NAME [step step]"].each do |text|
  assert_includes help_of(worker), text
end
refute_includes help_of(worker), "Methods to stub out"

worker.class_eval { def add_worker = create_file("worker.rb") }
assert_equal ["worker.rb"], generate(worker, "sync", "--queue=urgent").files
rejected = generate(worker, "sync", "--queue=fast")
assert_includes rejected.err, "low, urgent"
assert_empty rejected.files

refute_includes help_of(generator_from(:fine, :WorkerGenerator)), "--nested"
