- name: both
  file: App/View.swift
  code: |
    let a = UIActivityIndicatorView()
    let b = Animation.linear.repeatForever()
  expect: fires
  marks:
    - UIActivityIndicatorView
    - repeatForever

- name: look-alikes
  file: App/View.swift
  code: |
    // UIActivityIndicatorView
    let b = Animation.linear.repeatCount(2)
  expect: silent
