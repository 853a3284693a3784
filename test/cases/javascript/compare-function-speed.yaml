- name: pair
  severity: hover
  code: |
    function time() {
      const start = window.performance.now();
      work();
      return window.performance.now() - start;
    }
  expect: fires
  marks:
    - now
    - now

- name: one reading in each function
  code: |
    function a() { return performance.now(); }
    function b() { return performance.now(); }
  expect: silent
