import {createRequire} from 'node:module';
import vm from 'node:vm';
import type {ModuleGraph} from './modules/graph.js';

const require = createRequire(import.meta.url);

/** `using`, `accessor` and decorators: all the syntax that esbuild can lower and Node 20 lacks. `@__PURE__` is a comment. */
const MAY_BE_NEW = /\b(?:using|accessor)\s|(?<!\* ?)@[\w$(]/;

/**
 * Lowers the syntax of the entry module that this Node cannot parse, such as `using`. It runs after the compiler, which
 * so sees the case as it was written. The other modules were lowered when they were converted.
 */
export function lowerNewSyntax(graph: ModuleGraph): ModuleGraph {
  const entry = graph.modules[graph.entry];
  const code = entry && MAY_BE_NEW.test(entry.code) && !parses(entry.code) ? lowered(entry.code) : undefined;
  if (!entry || code === undefined) return graph;
  return {...graph, modules: {...graph.modules, [graph.entry]: {...entry, code}}};
}

function parses(code: string): boolean {
  try {
    return Boolean(new vm.Script(code));
  } catch {
    return false;
  }
}

/** Undefined for a real syntax error, which the page reports when it loads the code. */
function lowered(code: string): string | undefined {
  try {
    const {transformSync} = require('esbuild') as typeof import('esbuild');
    // esbuild also mends some errors that a module must not get away with, so it is asked only about new syntax.
    const [modern, old] = ['esnext', 'es2023'].map(target => transformSync(code, {target, logLevel: 'silent'}).code);
    return modern === old ? undefined : old;
  } catch {
    return undefined;
  }
}
