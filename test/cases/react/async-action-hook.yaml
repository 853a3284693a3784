- name: promise chain
  severity: hover
  file: src/sample.tsx
  code: |
    const save = () => {
      setIsSaving(true);
      dispatch(saveOrder()).finally(() => setIsSaving(false));
    };
  expect: fires
  marks:
    - setIsSaving

- name: class
  code: |
    class A { save() { this.setState({ loading: true }); this.props.dispatch(save()); } }
  expect: fires
  marks:
    - setState

- name: dispatch in another function
  code: |
    function A() {
      const a = () => { setLoading(true); };
      const b = () => dispatch(reset());
    }
  expect: silent
