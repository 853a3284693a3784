- name: merge-then-chained-call
  why: .compact must still apply to the whole hash, so the braces stay.
  report: rubocop/rubocop#12293
  code: |
    def query(extra)
      submit({ page: nil }.merge(extra).compact)
    end
  expect: fix
  fixed: |
    def query(extra)
      submit({ page: nil, **extra }.compact)
    end
  safe: true
  probe: "(def submit(hash) = hash; query({ size: 2 }))"

- name: merge-with-block
  why: The block settles key clashes; ** has no such thing.
  report: rubocop/rubocop#15340
  code: |
    def totals(extra, adder)
      { pens: 2 }.merge(extra, &adder)
    end
  expect: silent

- name: plain
  code: |
    h = { b: 3, "c" => 4 }
    x = { a: 1, b: 2 }.merge(h)
  expect: fix
  fixed: |
    h = { b: 3, "c" => 4 }
    x = { a: 1, b: 2, **h }
  safe: true
  probe: x
  marks:
    - merge

- name: several-and-chained
  code: |
    h = { b: 2 }
    x = {:a => 1}.merge(h, h).merge h
  expect: fix
  fixed: |
    h = { b: 2 }
    x = {:a => 1, **h, **h, **h}
  safe: true
  probe: x

- name: operator
  code: |
    h = nil
    x = { a: 1 }.merge(h || {})
  expect: fix
  fixed: |
    h = nil
    x = { a: 1, **(h || {}) }
  safe: true
  probe: x

- name: command-call
  code: |
    def f(n) = { n: n }
    x = { a: 1 }.merge(f 2)
  expect: fix
  fixed: |
    def f(n) = { n: n }
    x = { a: 1, **(f 2) }
  safe: true
  probe: x

- name: stays-positional
  code: |
    def f(*a, **k) = [a, k]
    h = {}
    x = f({ a: 1 }.merge(h))
  expect: fix
  fixed: |
    def f(*a, **k) = [a, k]
    h = {}
    x = f({ a: 1, **h })
  safe: true
  probe: x

- name: lines-with-comment
  code: "h = { b: 2 }\r\nx = {\r\n\ta: \"🙂\" # why\r\n}.merge(h)\r\n"
  expect: fix
  fixed: "h = { b: 2 }\r\nx = {\r\n\ta: \"🙂\", # why\r\n\t**h\r\n}\r\n"
  safe: true
  probe: x

- name: trailing-comma
  code: |
    h = { b: 2 }
    x = {
      a: 1,
    }.merge(h)
  expect: fix
  fixed: |
    h = { b: 2 }
    x = {
      a: 1,
      **h,
    }
  safe: true
  probe: x

- name: heredoc-value
  code: |
    h = { b: 2 }
    x = {
      a: <<~A
        text
      A
    }.merge(h)
  expect: fix
  fixed: |
    h = { b: 2 }
    x = {
      a: <<~A,
        text
      A
      **h
    }
  safe: true
  probe: x

- name: leading-dot
  code: |
    h = { b: 2 }
    x = { a: 1 }
      .merge(h)
      .keys
  expect: fix
  fixed: |
    h = { b: 2 }
    x = { a: 1, **h }
      .keys
  safe: true
  probe: x

- name: erb
  code: |
    <%= tag :p, { id: 1 }.merge(more) %>
  expect: fix
  fixed: |
    <%= tag :p, { id: 1, **more } %>
  safe: true
  file: app/views/a/show.html.erb

- name: comment-in-call
  code: |
    x = { a: 1 }.merge(
      h # why
    )
  expect: no-fix

- name: heredoc-argument
  code: |
    x = { a: 1 }.merge(parse(<<~A))
      text
    A
  expect: no-fix

- name: block
  code: |
    { a: 1 }.merge(h) { |_, a, b| a + b }
  expect: silent

- name: splat
  code: |
    x = { a: 1 }.merge(*list)
  expect: silent

- name: keys-written-out
  code: |
    x = { a: 1 }.merge(a: 2)
  expect: silent

- name: empty
  code: |
    x = {}.merge(h)
  expect: silent

- name: no-argument
  code: |
    x = { a: 1 }.merge
  expect: silent

- name: in-place
  code: |
    x = { a: 1 }.merge!(h)
  expect: silent

- name: block-not-hash
  code: |
    rows.to_h { |r| r }.merge(h)
  expect: silent

- name: old-ruby
  code: |
    x = { a: 1 }.merge(h)
  expect: silent
  project:
    .ruby-version: |
      2.6.10

- name: argument-of-several-lines
  code: |
    x = { a: 1 }.merge(if top?
                         { b: 2 }
                       else
                         { b: 3 }
                       end)
  expect: silent
