import {readFileSync} from 'node:fs';
import {builtFile} from '../case/package-root.js';

/** A classic script. Keep the object: jsdom pages compile each one once per process. */
export interface Script {
  name: string;
  text: string;
}

const bundles = new Map<string, Script>();

/** The bundle of a `*.page.ts` file, which defines `pageExports`. `name` is its path under dist/. */
export function bundleScript(name: string): Script {
  let script = bundles.get(name);
  if (!script) bundles.set(name, (script = {name, text: readFileSync(builtFile(name), 'utf8')}));
  return script;
}
