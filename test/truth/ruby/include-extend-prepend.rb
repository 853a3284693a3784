require "truth"

module Printable; def total = [:printable]; end
module Audited; def total = [:audited, *super]; end
module Searchable; def search = :found; end

assert_equal ["#<Class:Invoice>", "Searchable"], run_example(:before).map(&:inspect)
assert_equal [Audited, Invoice, Printable], Invoice.ancestors.first(3)
assert_equal :found, Invoice.search
refute_respond_to Invoice.new, :search

class Invoice; def total = [:own]; end
assert_equal %i[audited own], Invoice.new.total
assert_equal Audited, Invoice.instance_method(:total).owner
assert_equal %i[child audited own], Class.new(Invoice) { def total = [:child, *super] }.new.total

a, b = Module.new, Module.new
assert_equal [b, a], Class.new { include a; include b }.ancestors[1, 2]
assert_equal [a, b], Class.new { include a, b }.ancestors[1, 2]
