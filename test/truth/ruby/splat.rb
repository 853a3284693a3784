require "truth"

assert_equal [:signup, %w[web trial], { plan: "pro" }], run_example(:before)

def gather(*args) = args
assert_equal [[], [1, 2], [[:a, 1]], [7]], [gather(*nil), gather(*1..2), gather(*{ a: 1 }), gather(*7)]

def target(plan:) = plan
def lossy(*args) = target(*args)
def faithful(...) = target(...)
assert_raises(ArgumentError) { lossy(plan: "pro") }
assert_equal "pro", faithful(plan: "pro")

assert_raises(SystemStackError) { [].push(*Array.new(300_000)) }
