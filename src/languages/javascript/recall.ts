import { words } from '../../base/word-set';
import { EVERYDAY, recallSyntax } from '../../syntax/recall-syntax';
import { OPERATIONS, SHARED_RECALL } from '../shared-recall';
import { javascriptUse } from './uses';

const DECLARATION = /\b(const|let|var) [\w{[].*=/;
const FUNCTION = /\bfunction\b.*\(|\) => /;
const BROWSER_GLOBAL = /\b(console|document|window)\.\w/;

export const JAVASCRIPT_RECALL = recallSyntax({
  ...SHARED_RECALL,
  useOf: javascriptUse,
  topics: words('react nextjs nodejs vue svelte angular jquery jest redux deno dom'),
  libraries: words(`
    react reactnative|react-native redux|react-redux|@reduxjs/toolkit nextjs|next remix|@remix-run/react gatsby astro
    reactrouter|react-router|react-router-dom reachrouter|@reach/router createreactapp|react-scripts vue nuxt svelte
    angular|@angular/core ember|ember-source jest|vitest enzyme cypress playwright|@playwright/test formik yup zod
    xstate prisma|@prisma/client drizzle|drizzle-orm mongodb|mongoose lodash|lodash-es|es-toolkit axios threejs|three
    webpack babel|@babel/core deno`),
  imports: /(?:\bfrom |\bimport |\brequire\()['"]([^'"\n]{1,200})['"]/g,
  staples: words(`
    useState useEffect useRef useMemo useCallback setState Date URL Map Set setTimeout addEventListener getElementById
    querySelector querySelectorAll JSON.stringify process.env console.log console.warn console.error focus
    ReturnType`),
  signs: [DECLARATION, FUNCTION, BROWSER_GLOBAL, /===/],
  keywords: words(`
    as async await break case catch class const continue default delete do else export extends false finally for from
    function if import in instanceof interface keyof let new null of return static super switch this throw true try
    type typeof undefined var void while yield`),
  everyday: words(`
    ${EVERYDAY} forEach then catch includes require exports module console document window props setState children
    toString prototype expect it describe toBe toEqual not on style className Array Object String Number Boolean Promise
    Math JSON Error React Component`),
  argumentKinds: [
    { calledIn: /\breg(ex|ular expression)/i, shape: /[(,] ?\/|regex|pattern/i },
    { calledIn: /\b(interpolat|dynamic)/i, shape: /\$\{|\+ |^(\(| = )[a-z_]/i },
    ...OPERATIONS,
  ],
  hasElements: true,
});
