import {readFileSync} from 'node:fs';
import type {Script} from '../../execution/script.js';

/** For each `*.page.js`, the function that starts it and the sections that it needs. `printSelection` writes it. */
declare const PAGES: Record<string, {start: string; sections: string}>;

const bundles = new Map<string, Script>();

/** Some sections of this file must run in a window, or in the server's own global scope. This cuts them out. */
export function bundleScript(name: string): Script {
  if (!bundles.has(name)) {
    const {start, sections} = PAGES[name] as (typeof PAGES)[string];
    const all = readFileSync(new URL(import.meta.url), 'utf8').split(/^(?=\/\/ ==== )/m);
    const sectionOf = (file: string): string | undefined =>
      all.findLast(text => text.startsWith(`// ==== harness/${file}.js `));
    const code = sections.trim().split(/\s+/).map(sectionOf).join('');
    bundles.set(name, {name, text: `var pageExports = (() => {'use strict';\n${code}\nreturn ${start}();})();`});
  }
  return bundles.get(name) as Script;
}
