- name: plain
  why: The everyday form.
  code: |
    const names = rows.map((row) => row.name).filter(name => name);
  expect: fix
  safe: true
  fixed: |
    const names = rows.map((row) => row.name).filter(Boolean);

- name: function in chain
  why: A multi-line function expression in mid-chain; only the callback is replaced.
  code: |
    function joinParts(parts) {
      return parts
        .filter(function (part) {
          return part;
        })
        .join('/');
    }
  expect: fix
  safe: true
  fixed: |
    function joinParts(parts) {
      return parts
        .filter(Boolean)
        .join('/');
    }

- name: type predicate
  why: filter(Boolean) does not narrow, so the return type no longer compiles.
  report: sindresorhus/eslint-plugin-unicorn#1857
  file: src/filter-type-predicate.ts
  code: |
    export function present(tags: (string | undefined)[]): string[] {
      return tags.filter((tag): tag is string => Boolean(tag));
    }
  expect: silent

- name: async callback
  why: A promise is always truthy, so the original keeps everything; Boolean drops items.
  report: biomejs/biome#5939
  code: |
    function keep(jobs) {
      return jobs.filter(async (job) => job);
    }
  expect: silent

- name: boolean shadowed
  why: Boolean is a local object here, so filter(Boolean) throws TypeError.
  report: biomejs/biome#9842
  code: |
    const Boolean = { column: 'bit' };

    function compact(cells) {
      return cells.filter((cell) => cell);
    }
  expect: no-fix

- name: destructured
  why: It tests a property of the element, not the element.
  code: |
    function saved(drafts) {
      return drafts.filter(({ slug }) => slug);
    }
  expect: silent

- name: comment inside
  why: The comment must survive.
  code: |
    function amounts(values) {
      return values.filter((value) => /* zero goes too */ value);
    }
  expect: fix
  safe: true
  fixed: |
    function amounts(values) {
      return values.filter(/* zero goes too */ Boolean);
    }

- name: double negation
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter((x) => !!x);
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter(Boolean);
  probe: kept

- name: a call of Boolean
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter(x => Boolean(x));
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter(Boolean);
  probe: kept

- name: a block body
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter((x) => { return (x); });
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter(Boolean);
  probe: kept

- name: a named function
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter(function keep(x) { return !!x; });
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter(Boolean);
  probe: kept

- name: optional chaining
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list?.filter(x => x);
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list?.filter(Boolean);
  probe: kept

- name: an optional call
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter?.(x => x);
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter?.(Boolean);
  probe: kept

- name: an unused index
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter((x, index) => x);
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const kept = list.filter(Boolean);
  probe: kept

- name: a trailing comma and CRLF
  code: "const list = [0, 1, '', 'a', null, NaN];\r\nconst kept = list.filter(\r\n\tx => x, // 🧹\r\n);\r\n"
  expect: fix
  safe: true
  fixed: "const list = [0, 1, '', 'a', null, NaN];\r\nconst kept = list.filter(\r\n\tBoolean, // 🧹\r\n);\r\n"
  probe: kept

- name: other uses of Boolean
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    const props = { open: Boolean }, flag = Boolean(1), cast = Boolean;
    const kept = list.filter(x => x);
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    const props = { open: Boolean }, flag = Boolean(1), cast = Boolean;
    const kept = list.filter(Boolean);
  probe: kept

- name: Boolean shadowed in another function
  code: |
    const list = [0, 1, '', 'a', null, NaN];
    function other(Boolean) {}
    const kept = list.filter(x => x);
  expect: fix
  safe: true
  fixed: |
    const list = [0, 1, '', 'a', null, NaN];
    function other(Boolean) {}
    const kept = list.filter(Boolean);
  probe: kept

- name: JSX
  file: src/a.jsx
  code: |
    const a = <p className={names.filter(n => !!n).join(' ')} />;
  expect: fix
  safe: true
  fixed: |
    const a = <p className={names.filter(Boolean).join(' ')} />;

- name: TSX
  file: src/a.tsx
  code: |
    const a = <p>{names.filter((n: string) => n)}</p>;
  expect: fix
  safe: true
  fixed: |
    const a = <p>{names.filter(Boolean)}</p>;

- name: TypeScript infers nothing from Boolean(x)
  file: src/a.ts
  code: |
    users.filter((u) => Boolean(u));
  expect: fix
  safe: true
  fixed: |
    users.filter(Boolean);

- name: TypeScript infers nothing beside a return type
  file: src/a.ts
  code: |
    users.filter((u): boolean => !!u);
  expect: fix
  safe: true
  fixed: |
    users.filter(Boolean);

- name: an array taken from jQuery
  code: |
    $('input').map(read).get().filter(x => x);
  expect: fix
  safe: true
  fixed: |
    $('input').map(read).get().filter(Boolean);

- name: an inferred predicate in .ts
  file: src/a.ts
  code: |
    const all: User[] = users.filter((u) => !!u);
  expect: silent

- name: an inferred predicate in .tsx
  file: src/a.tsx
  code: |
    const all: User[] = users.filter((u) => !!u);
  expect: silent

- name: a type argument
  file: src/a.ts
  code: |
    users.filter<User>((u) => u);
  expect: silent

- name: an inferred predicate under @ts-check
  code: |
    // @ts-check
    users.filter((u) => !!u);
  expect: silent

- name: a JSDoc predicate
  code: |
    users.filter(/** @returns {u is User} */ (u) => Boolean(u));
  expect: silent

- name: jQuery
  code: |
    $('li').find('a').filter(i => i);
  expect: silent

- name: a jQuery variable
  code: |
    this.$rows.filter(function (i) { return i; });
  expect: silent

- name: the index
  code: |
    list.filter((x, i) => i);
  expect: silent

- name: another variable
  code: |
    list.filter(x => y);
  expect: silent

- name: one negation
  code: |
    list.filter(x => !x);
  expect: silent

- name: a default value
  code: |
    list.filter((x = 1) => x);
  expect: silent

- name: a rest parameter
  code: |
    list.filter((...x) => x);
  expect: silent

- name: a generator
  code: |
    list.filter(function* (x) { return x; });
  expect: silent

- name: no return
  code: |
    list.filter(x => { x; });
  expect: silent

- name: a line break after return
  code: |
    list.filter(x => { return
      x; });
  expect: silent

- name: another statement
  code: |
    list.filter(x => { log(x); return x; });
  expect: silent

- name: a repeated parameter
  code: |
    list.filter(function (x, x) { return x; });
  expect: silent

- name: another method
  code: |
    list.map(x => x);
  expect: silent

- name: Boolean shadowed by a default import
  code: |
    import Boolean from './types';
    list.filter(x => x);
  expect: silent

- name: Boolean shadowed by a renamed import
  code: |
    import { Flag as Boolean } from './types';
    list.filter(x => x);
  expect: silent

- name: Boolean shadowed by destructuring
  code: |
    const { Boolean } = types;
    list.filter(x => x);
  expect: silent

- name: Boolean shadowed by renamed destructuring
  code: |
    const { flag: Boolean } = types;
    list.filter(x => x);
  expect: silent

- name: Boolean shadowed by a parameter
  code: |
    (Boolean) => list.filter(x => x);
  expect: silent

- name: Boolean shadowed by a later function
  code: |
    list.filter(x => x);
    function Boolean() {}
  expect: silent

- name: Boolean shadowed by a hoisted var
  code: |
    list.filter(x => x);
    if (a) { var Boolean; }
  expect: silent

- name: Boolean shadowed by catch
  code: |
    try {} catch (Boolean) { list.filter(x => x); }
  expect: silent

- name: Boolean shadowed by an assignment
  code: |
    function patch() { globalThis.Boolean = Flag; }
    list.filter(x => x);
  expect: silent

- name: Boolean shadowed by a class
  file: src/a.ts
  code: |
    class Boolean {}
    list.filter(x => x);
  expect: silent

- name: Boolean shadowed by an enum
  file: src/a.ts
  code: |
    enum Boolean { No }
    list.filter(x => x);
  expect: silent

- name: a line comment in the callback
  code: |
    list.filter((x) => {
      // Zero goes too.
      return x;
    });
  expect: no-fix
  marks:
    - filter
