- name: both
  file: App/View.swift
  code: |
    let a = NWPathMonitor()
    let b = info.thermalState
  expect: fires
  marks:
    - NWPathMonitor
    - thermalState

- name: a comment
  file: App/View.swift
  code: |
    /* NWPathMonitor */
  expect: silent
