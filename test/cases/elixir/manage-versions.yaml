- name: an umbrella application
  file: apps/shop/mix.exs
  code: |
    [elixir: "~> 1.15"]
  expect: fires
  marks:
    - elixir

- name: an attribute
  file: mix.exs
  code: |
    [elixir: @requirement]
  expect: fires
  marks:
    - elixir

- name: look-alikes
  file: mix.exs
  code: |
    [elixirc_paths: ["lib"]] # elixir: "1"
  expect: silent

- name: another file
  file: lib/a.ex
  code: |
    [elixir: "fun"]
  expect: silent
