import * as t from '@babel/types';
import {endOf, startOf} from '../../syntax/tree.js';
import {COUNTER} from '../in-page/counters.js';
import {LruCache} from '../modules/lru-cache.js';
import {parseModule, type Point, pointsOf} from './points.js';

const CACHED_MODULES = 5000;
const counted = new LruCache<string>(CACHED_MODULES);

/** Text to put round the source from `start` to `end`. */
interface Wrapping {
  start: number;
  end: number;
  before: string;
  after: string;
}

/**
 * The source with a call at the start of each function and branch arm. Every line keeps its number. Only uncompiled
 * code gets counters: the compiler would memoize differently with them. A source that does not parse stays as it is.
 */
export function withCounters(source: string, file: string): string {
  return counted.get(`${file} ${source}`, () => {
    try {
      return wrapped(source, pointsOf(parseModule(source, file), file).map(wrappingOf));
    } catch (error) {
      if (error instanceof SyntaxError) return source;
      throw error;
    }
  });
}

function wrappingOf({id, node, kind}: Point): Wrapping {
  const call = `globalThis.${COUNTER}?.("${id}")`;
  const around = (inner: t.Node, before: string, after: string): Wrapping => ({
    start: startOf(inner),
    end: endOf(inner),
    before,
    after,
  });
  if (kind === 'missing else') return around(node, '', ` else {${call};}`);
  if (t.isSwitchCase(node)) return around(node.consequent[0] as t.Node, `${call};`, '');
  const code = kind === 'function' ? (node as t.Function).body : node;
  if (t.isExpression(code)) return around(code, `(${call}, `, ')');
  if (!t.isBlockStatement(code)) return around(code, `{${call};`, '}');
  const directive = code.directives.at(-1);
  const start = directive ? endOf(directive) : startOf(code) + 1;
  return {start, end: start, before: `;${call};`, after: ''};
}

function wrapped(source: string, wrappings: Wrapping[]): string {
  // At one position, what ends there is closed from the inside out, and then what starts there is opened from the outside in.
  const insertions = wrappings
    .flatMap(({start, end, before, after}, index) => [
      {at: start, rank: [1, -end, index], text: before},
      {at: end, rank: [0, -start, -index], text: after},
    ])
    .sort((a, b) => a.at - b.at || (a.rank.map((value, at) => value - (b.rank[at] ?? 0)).find(Boolean) ?? 0));
  const pieces = insertions.map(({at, text}, index) => source.slice(insertions[index - 1]?.at ?? 0, at) + text);
  return pieces.join('') + source.slice(insertions.at(-1)?.at ?? 0);
}
