import type {Case} from '../../../case/types.js';

export const WAIT = 'function Wait({data, id, children}) { data.read(id); return children; }';

/** A case whose `App` returns `tree`. `entry` holds the entry point's fields after `fn`. */
export function pageCase(tree: string, code = '', entry = "resources: {a: 'a', b: 'b'}, schedule: []"): Case {
  const source = [
    "import {Suspense} from 'react';",
    WAIT,
    code,
    `function App({data}) { return ${tree}; }`,
    `export const SSR_ENTRYPOINT = {fn: App, ${entry}};`,
  ];
  return {path: '/case.jsx', source: source.join('\n'), target: 'ssr'};
}
