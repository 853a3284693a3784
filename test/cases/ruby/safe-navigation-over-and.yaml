- name: and-false-receiver
  why: probe can be false; && stops there, but false&.span raises NoMethodError.
  report: rubocop/rubocop#7914
  code: |
    def trace_id
      probe = ENV.key?('PROBE') && Probe.new
      probe && probe.span && probe.span.id
    end
  expect: silent

- name: and-ends-in-index
  why: sheet&.cells[0] raises on nil; the index needs its own guard.
  report: rubocop/rubocop#4769
  code: |
    def first_cell(sheet)
      sheet && sheet.cells && sheet.cells[0]
    end
  expect: no-fix

- name: and-not-equal
  why: For a nil ticket this is nil, but ticket&.holder_id != viewer_id is true.
  report: rubocop/rubocop#5079
  code: |
    def foreign?(ticket, viewer_id)
      ticket && ticket.holder_id != viewer_id
    end
  expect: silent

- name: and-negated
  why: "!memo&.sealed? is true for nil, the opposite answer."
  report: rubocop/rubocop#4835
  code: |
    def editable?(memo)
      memo && !memo.sealed?
    end
  expect: silent

- name: and-different-keys
  why: The guard and the receiver differ in their arguments; it is not a chain.
  report: rubocop/rubocop#14441
  code: |
    def standby_host(nodes)
      nodes[:primary] && nodes[:standby].host
    end
  expect: silent

- name: and-or-on-right
  why: The guard also covers 'forced'; gate&.raised? || forced is truthy for a nil gate.
  report: rubocop/rubocop#13336
  code: |
    def passable?(gate, forced)
      gate && (gate.raised? || forced)
    end
  expect: silent

- name: and-comment-between-operands
  why: The comment must survive exactly once.
  report: rubocop/rubocop#7161
  code: |
    def berth_number(vessel)
      vessel &&
        # a vessel at sea has no berth
        vessel.berth &&
        vessel.berth.number
    end
  expect: no-fix

- name: and-trailing-comment
  why: The end-of-line comment must be neither moved nor repeated.
  report: rubocop/rubocop#7442
  code: |
    def ring(bell)
      chime if bell && bell.rope && bell.rope.pulled? # once a minute
    end
  expect: fix
  fixed: |
    def ring(bell)
      chime if bell&.rope&.pulled? # once a minute
    end
  safe: false

- name: and-guard-belongs-to-comparison
  why: The left operand is 'viewer == member'; a text match gives viewer == member&.badge.
  code: |
    def own_badge(viewer, member)
      viewer == member && member.badge
    end
  expect: silent

- name: two-operands
  code: |
    name = user && user.name
  expect: fix
  fixed: |
    name = user&.name
  safe: false
  marks:
    - "&&"

- name: one-hint-for-a-chain
  code: |
    a && a.b && a.b.c && a.b.c.d
  expect: fix
  fixed: |
    a&.b&.c&.d
  safe: false
  marks:
    - "&&"

- name: among-other-operands
  code: |
    go if ready && @user && @user.admin? && late
  expect: fix
  fixed: |
    go if ready && @user&.admin? && late
  safe: false

- name: two-chains
  code: |
    a && a.b && c && c.d
  expect: fix
  fixed: |
    a&.b && c&.d
  safe: false

- name: keyword
  code: |
    go if user and user.admin?
  expect: fix
  fixed: |
    go if user&.admin?
  safe: false

- name: arguments-and-block
  code: |
    rows && rows.sum(0) { |row| row.size }
  expect: fix
  fixed: |
    rows&.sum(0) { |row| row.size }
  safe: false

- name: indexed-guard
  code: |
    params[:q] && params[:q].strip
  expect: fix
  fixed: |
    params[:q]&.strip
  safe: false

- name: half-converted
  code: |
    a&.b && a.b.c
  expect: fix
  fixed: |
    a&.b&.c
  safe: false

- name: or-after
  code: |
    kind && kind.layout || "base"
  expect: fix
  fixed: |
    kind&.layout || "base"
  safe: false

- name: ternary
  code: |
    user && user.admin? ? 1 : 2
  expect: fix
  fixed: |
    user&.admin? ? 1 : 2
  safe: false

- name: crlf-and-emoji
  code: "x = [\"🙂\", a &&\r\n\ta.b &&\r\n\ta.b.c]\r\n"
  expect: fix
  fixed: "x = [\"🙂\", a&.b&.c]\r\n"
  safe: false

- name: erb
  code: |
    <%= user && user.name %>
  expect: fix
  fixed: |
    <%= user&.name %>
  safe: false
  file: app/views/a/show.html.erb

- name: heredoc-between
  code: |
    show(<<~A, user &&
      text
    A
      user.name)
  expect: no-fix

- name: asked-if-defined
  code: |
    defined?(user && user.name)
  expect: no-fix

- name: goes-on-negated
  code: |
    a && a.b && !a.b.c
  expect: no-fix

- name: two-calls-past-the-guard
  code: |
    user && user.name.blank?
  expect: silent
  why: user&.name&.blank? is nil for a nil name, where this is true.

- name: comparison
  code: |
    list && list.size > 1
  expect: silent

- name: index
  code: |
    row && row[0]
  expect: silent

- name: setter
  code: |
    user && user.name = "x"
  expect: silent

- name: negated-guard
  code: |
    !user && user.name
  expect: silent

- name: or-in-front
  code: |
    (a || b) && b.c
  expect: silent

- name: similar-name
  code: |
    user && users.first
  expect: silent

- name: guard-consumes
  code: |
    queue.pop && queue.pop.name
  expect: silent

- name: false-by-default
  code: |
    def go(cache = false)
      cache && cache.read
    end
  expect: silent

- name: assigned-before-and
  code: |
    x = a and a.b
  expect: silent

- name: left-to-and-assign
  code: |
    name = name && name.strip
  expect: silent

- name: old-ruby
  code: |
    a && a.b
  expect: silent
  project:
    .ruby-version: |
      2.2.10

- name: used-again-as-an-argument
  code: |
    post && post.id && seen.include?(post.id)
  expect: fix
  fixed: |
    post&.id && seen.include?(post.id)
  safe: false

- name: a type test needs no guard at all
  code: |
    name.tr('_', ' ') if name && name.is_a?(String)
  expect: silent
