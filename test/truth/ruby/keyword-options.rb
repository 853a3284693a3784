require "truth"

def write(*args) = args
settings = { path: "out.csv", gzip: true }
written = [[], "out.csv", { gzip: true }]

run_example(:before)
assert_equal written, export([], settings)
assert_equal [[], nil, {}], export([])

run_example(:after)
assert_equal written, export([], **settings)
assert_raises(ArgumentError) { export([], settings) }
assert_match(/missing keyword: :path/, assert_raises(ArgumentError) { export([]) }.message)

parent = Class.new { def draw(*args) = args }
assert_equal [{}], Class.new(parent) { def draw(options = {}) = super }.new.draw
assert_equal [], Class.new(parent) { def draw(**rest) = super }.new.draw

def strict(gzip: false) = gzip
assert_raises(ArgumentError) { strict(gzipp: true) }
