- name: or-three-operands
  why: It parses as (host || backup) || 'localhost'; both fallbacks and the comment must stay.
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def connect(host, backup)
      host = host || backup || 'localhost' # last resort
      dial(host)
    end
  expect: fix
  fixed: |
    def connect(host, backup)
      host ||= backup || 'localhost' # last resort
      dial(host)
    end
  safe: true
  probe: (def dial(host) = host; [connect(nil, nil), connect(nil, "b"), connect("a", "b")])

- name: or-is-ternary-condition
  why: The || is the ternary's condition; with ||= a truthy value is never mapped to :red.
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def flag(urgent, overdue)
      urgent = urgent || overdue ? :red : :grey
      paint(urgent)
    end
  expect: silent

- name: or-keyword
  why: "'or' binds more loosely than =, so log_missing's result is not assigned; with ||= it would be."
  report: rubocop/rubocop#2375
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def seat(row)
      row = row or log_missing(:row)
      reserve(row)
    end
  expect: silent

- name: or-unless-value-is-used
  why: The unless form gives nil when already held; ||= gives the old holder, so every worker 'wins'.
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def claim(worker)
      won = (@holder = worker unless @holder)
      announce(worker) if won
    end
  expect: silent

- name: or-unless-has-else
  why: A second branch does work that ||= has no place for.
  report: rubocop/rubocop#7712
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def warm
      unless @pool
        @pool = build_pool
      else
        @pool.refresh
      end
    end
  expect: silent

- name: or-heredoc-value
  why: The heredoc's body lies outside the matched node and must be neither lost nor repeated.
  report: rubocop/rubocop#12133
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def notify(text)
      text = <<~BODY unless text
        Nothing to report.
      BODY
      deliver(text)
    end
  expect: fix
  fixed: |
    def notify(text)
      text ||= <<~BODY
        Nothing to report.
      BODY
      deliver(text)
    end
  safe: true
  probe: (def deliver(text) = text; [notify(nil), notify("a")])

- name: or-hash-with-default
  why: The default 0 is truthy, so ||= stores nothing; the original stores the key.
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def seen_keys(word)
      tally = Hash.new(0)
      tally[word] = tally[word] || 1
      tally.keys
    end
  expect: silent

- name: or-nil-check-keeps-false
  why: "||= would turn an explicit false into true."
  tips:
    - ruby/or-assign
    - ruby/and-assign
  code: |
    def render_page(cached)
      cached = true if cached.nil?
      draw(cached)
    end
  expect: silent

- name: variable
  code: |
    def f(x)
      x = x || 1
    end
  expect: fix
  fixed: |
    def f(x)
      x ||= 1
    end
  safe: true
  probe: "[f(nil), f(false), f(2)]"
  marks:
    - "||"

- name: parentheses
  code: |
    @x = (@x || 1)
  expect: fix
  fixed: |
    @x ||= 1
  safe: true
  probe: "@x"

- name: and-on-the-right
  code: |
    x = x || 1 && 2
  expect: fix
  fixed: |
    x ||= 1 && 2
  safe: true
  probe: x

- name: comment-after-operator
  code: "x = x || # why\r\n\t\"🙂\"\r\n"
  expect: fix
  fixed: "x ||= # why\r\n\t\"🙂\"\r\n"
  safe: true
  probe: x

- name: unless-modifier
  code: |
    def f(x)
      x = 1 unless x # default
      x
    end
  expect: fix
  fixed: |
    def f(x)
      x ||= 1 # default
      x
    end
  safe: true
  probe: "[f(nil), f(2)]"
  marks:
    - unless

- name: unless-block
  code: |
    def f(x)
      unless x
        x = 1
      end
      x
    end
  expect: fix
  fixed: |
    def f(x)
      x ||= 1
      x
    end
  safe: true
  probe: "[f(nil), f(2)]"

- name: unless-ends-a-branch
  code: |
    def f(x)
      if true
        x = 1 unless(x)
      end
      x
    end
  expect: fix
  fixed: |
    def f(x)
      if true
        x ||= 1
      end
      x
    end
  safe: true
  probe: "[f(nil), f(2)]"

- name: unless-key
  code: |
    h = Hash.new(0)
    h[:a] = 1 unless h[:a]
  expect: fix
  fixed: |
    h = Hash.new(0)
    h[:a] ||= 1
  safe: true
  probe: h

- name: unless-is-returned
  code: |
    def f
      @x = 1 unless @x
    end
  expect: fix
  fixed: |
    def f
      @x ||= 1
    end
  safe: false

- name: unless-computed-key
  code: |
    h[key] = 1 unless h[key]
  expect: fix
  fixed: |
    h[key] ||= 1
  safe: false

- name: setter
  code: |
    user.name = user.name || "Guest"
  expect: fix
  fixed: |
    user.name ||= "Guest"
  safe: false

- name: own-reader
  code: |
    self.state = state || :new
  expect: fix
  fixed: |
    self.state ||= :new
  safe: false

- name: class-variable
  code: |
    @@x = @@x || 1
  expect: fix
  fixed: |
    @@x ||= 1
  safe: false

- name: erb
  code: |
    <% title = title || "Home" %>
  expect: fix
  fixed: |
    <% title ||= "Home" %>
  safe: true
  file: app/views/a/show.html.erb

- name: comment-in-block
  code: |
    unless @x
      # why
      @x = 1
    end
  expect: no-fix

- name: heredoc-in-block
  code: |
    unless @x
      @x = <<~A
        text
      A
    end
  expect: no-fix

- name: parameter-shadows-reader
  code: |
    def f(state)
      self.state = state || :new
    end
  expect: silent

- name: condition-calls-a-method
  code: |
    def f
      unless name
        name = "x"
      end
      name
    end
  expect: silent

- name: markup-in-block
  code: |
    <% unless @x %><p>None</p><% @x = 1 %><% end %>
  expect: silent
  file: app/views/a/show.html.erb

- name: list-of-values
  code: |
    x = 1, 2 unless x
  expect: silent

- name: first-of-a-list
  code: |
    x = x || 1, 2
  expect: silent

- name: other-order
  code: |
    x = y || x
  expect: silent

- name: other-key
  code: |
    h[:a] = h[:b] || 1
  expect: silent

- name: key-changes
  code: |
    h[i += 1] = h[i += 1] || 1
  expect: silent

- name: and-binds-first
  code: |
    x = x && y || z
  expect: silent

- name: jump
  code: |
    def f(x)
      x = x || return
    end
  expect: silent

- name: raises-a-flag
  code: |
    found = true unless found
  expect: silent

- name: two-statements
  code: |
    unless @x
      @x = 1
      log
    end
  expect: silent

- name: keyword-in-parentheses
  code: |
    x = (x or y)
  expect: silent
