- name: call
  severity: hover
  file: src/sample.tsx
  code: |
    const Drawer = createDrawerNavigator<Routes>();
  expect: fires
  marks:
    - createDrawerNavigator

- name: stack alone
  code: |
    const Stack = createNativeStackNavigator();
  expect: silent
