import {createRequire} from 'node:module';
import type {Node} from '@babel/types';
import {LOOP_GUARD} from './in-page/loops.js';
import type {ModuleGraph} from './modules/graph.js';

const MAY_LOOP = /\b(?:for|while)\b[\sa-z]*\(/;
const LOOPS = new Set(['ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement']);
const require = createRequire(import.meta.url);

/** Makes every loop of the entry module count its turns, so that an endless one is cut without killing the process. */
export function guardLoops(graph: ModuleGraph): ModuleGraph {
  const entry = graph.modules[graph.entry];
  if (!entry || !MAY_LOOP.test(entry.code)) return graph;
  return {...graph, modules: {...graph.modules, [graph.entry]: {...entry, code: withGuards(entry.code)}}};
}

function withGuards(code: string): string {
  const insertions = loopBodies(code).flatMap((body): [number, string][] => [
    [body.start as number, `{${LOOP_GUARD}();`],
    [body.end as number, '}'],
  ]);
  let guarded = '';
  let copied = 0;
  for (const [position, text] of insertions.sort(([a], [b]) => a - b)) {
    guarded += code.slice(copied, position) + text;
    copied = position;
  }
  return guarded + code.slice(copied);
}

function loopBodies(code: string): Node[] {
  const {parse} = require('@babel/parser') as typeof import('@babel/parser');
  const pending: unknown[] = [];
  try {
    pending.push(parse(code, {allowReturnOutsideFunction: true, attachComment: false}).program);
  } catch {
    // The page reports the syntax error when it loads this code.
  }
  const bodies: Node[] = [];
  while (pending.length > 0) {
    const node = pending.pop() as Record<string, unknown>;
    if (LOOPS.has(node['type'] as string)) bodies.push(node['body'] as Node);
    for (const key in node) {
      if (key !== 'loc' && typeof node[key] === 'object' && node[key] !== null) pending.push(node[key]);
    }
  }
  return bodies;
}
