- name: four
  code: |
    a(b(c(d(x))))
  expect: fires
  marks: [ a ]
  severity: hint

- name: once-for-six
  code: |
    a(b(c(d(e(f(x))))))
  expect: fires
  marks: [ a ]

- name: receivers
  code: |
    JSON.parse(Zlib.inflate(Base64.decode64(File.read(path))))
  expect: fires
  marks: [ parse ]

- name: multi-line
  code: |
    a(
      b(
        c(
          d(x) # first
        )
      )
    )
  expect: fires
  marks: [ a ]

- name: crlf
  code: "a(\r

    \tb(\r

    \t\tc(d(x))\r

    \t)\r

    )\r\n"
  expect: fires
  marks: [ a ]

- name: spaced
  code: |
    a( b( c( d( x ) ) ) )
  expect: fires
  marks: [ a ]

- name: printed
  code: |
    puts a(b(c(d(x))))
  expect: fires
  marks: [ a ]

- name: erb
  code: |
    <%= a(b(c(d(x)))) %>
  expect: fires
  marks: [ a ]
  file: app/views/a.html.erb

- name: three
  code: |
    a(b(c(x)))
  expect: silent

- name: three-printed
  code: |
    puts(a(b(c(x))))
  expect: silent

- name: two-arguments
  code: |
    a(b(c(d(x)), 2))
  expect: silent

- name: keyword
  code: |
    a(b(c(d(x: 1))))
  expect: silent

- name: splat
  code: |
    a(b(c(d(*x))))
  expect: silent

- name: no-argument
  code: |
    a(b(c(d())))
  expect: silent

- name: block
  code: |
    a(b(c(d(x) { 1 })))
  expect: silent

- name: safe-navigation
  code: |
    a(b(log&.c(d(x))))
  expect: silent

- name: matchers
  code: |
    expect(x).to match(all(include(a_string_matching(y))))
  expect: silent

- name: old-ruby
  code: |
    a(b(c(d(x))))
  expect: silent
  project:
    .ruby-version: |
      2.5.9
