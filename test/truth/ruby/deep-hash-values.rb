require "truth"

scope = binding
assert_equal ["is blank", { zip: ["is short"] }], run_example(:before, scope)
assert_equal ["is blank", "is short"], run_example(:after, scope)
assert_equal [1, nil], leaves({ a: [{ b: 1 }], c: nil, d: {}, e: [] })

cycle = {}
cycle[:self] = cycle
assert_raises(SystemStackError) { leaves(cycle) }
