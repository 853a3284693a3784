- name: modal and blur
  severity: hover
  file: src/sample.tsx
  code: |
    const a = <Modal transparent={true}><BlurView><Menu /></BlurView></Modal>;
  expect: fires
  marks:
    - transparent
    - BlurView

- name: presentation
  file: src/sample.ts
  code: |
    const options = { presentation: 'transparentModal' };
  expect: fires
  marks:
    - "'transparentModal'"

- name: look-alikes
  file: src/sample.jsx
  code: |
    const a = <Modal transparent={false}><Button transparent /></Modal>;
  expect: silent

- name: web project
  project:
    package.json: '{"dependencies":{"react":"^18.0.0"}}'
  code: |
    const a = <Modal transparent />;
  expect: silent
