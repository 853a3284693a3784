require "truth"

settings = { limit: 0, label: "", cache: false }
user = nil
scope = binding
run_example(:before, scope)
assert_equal [0, "", true, nil], scope.eval("[limit, label, cache, admin]")
run_example(:after, scope)
assert_equal [false, false], scope.eval("[cache, admin]")

assert_equal [], [] || flunk
assert_equal false, false && flunk
assert_equal :last, 0 && :last
assert_equal '{"admin":null}', JSON.generate(admin: user && user.admin?)
