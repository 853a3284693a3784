- name: variable
  code: |
    def f(x)
      x = x && x.strip
    end
  expect: fix
  fixed: |
    def f(x)
      x &&= x.strip
    end
  safe: true
  probe: '[f(nil), f(false), f(" a ")]'
  marks:
    - "&&"

- name: three-operands
  code: |
    @ok = 1
    @ok = @ok && 2 && 3 # all
  expect: fix
  fixed: |
    @ok = 1
    @ok &&= 2 && 3 # all
  safe: true
  probe: "@ok"

- name: parentheses
  code: |
    x = 1
    x = (x && (nil || 2))
  expect: fix
  fixed: |
    x = 1
    x &&= (nil || 2)
  safe: true
  probe: x

- name: key
  code: |
    h[:a] = h[:a] && h[:a].strip
  expect: fix
  fixed: |
    h[:a] &&= h[:a].strip
  safe: false

- name: setter
  code: |
    user.name = user.name && clean
  expect: fix
  fixed: |
    user.name &&= clean
  safe: false

- name: with-safe-navigation
  code: |
    x = " a"
    x = x && x.strip
  expect: fix
  fixed: |
    x = " a"
    x &&= x.strip
  safe: true
  probe: x
  tips:
    - ruby/and-assign
    - ruby/safe-navigation-over-and
  marks:
    - "&&"

- name: comment-before-operand
  code: |
    x = # why
      x && y
  expect: no-fix

- name: or-after
  code: |
    x = x && y || z
  expect: silent

- name: ternary
  code: |
    x = x && y ? 1 : 2
  expect: silent

- name: keyword
  code: |
    x = x and y
  expect: silent

- name: other-order
  code: |
    ok = check && ok
  expect: silent

- name: negated
  code: |
    x = !x && y
  expect: silent
