import {LOOP_GUARD} from './in-page/loops.js';
import type {ModuleGraph} from './modules/graph.js';

const MAY_LOOP = /\b(?:for|while)\b[\sa-z]*\(/;
/** A comment, a string, the head of a loop, or a character at which the scanner must stop and think. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|(?<![\w$.#])(?:for(?:\s+await)?|while)\s*\(|[(){}`/]/g;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
const REST_OF_REGEX = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
/** After these, a slash starts a regular expression. After anything else it divides. */
const BEFORE_REGEX =
  /(?:[(,=:[!&|?{;*%<>~^]|(?<![+-])[+-]|\b(?:return|typeof|case|in|of|void|else|yield|await|throw))\s*$/;

/** Makes every loop of the entry module count its turns, so that an endless one is cut without killing the process. */
export function guardLoops(graph: ModuleGraph): ModuleGraph {
  const entry = graph.modules[graph.entry];
  if (!entry || !MAY_LOOP.test(entry.code)) return graph;
  return {...graph, modules: {...graph.modules, [graph.entry]: {...entry, code: withGuards(entry.code)}}};
}

function withGuards(code: string): string {
  // Neither form needs to know where the body ends, and the one for `while` also fits after `do`.
  const guards = loopHeads(code).flatMap(({keyword, start, end}): [number, string][] => {
    if (keyword === 'while') return [[start, `${LOOP_GUARD}(),`]];
    // A method may be called `for`, but its parameters look like no loop's head.
    return /;|\b(?:of|in)\b/.test(code.slice(start, end)) ? [[end, `if(${LOOP_GUARD}());else `]] : [];
  });
  let [guarded, copied] = ['', 0];
  for (const [position, guard] of guards.sort(([a], [b]) => a - b)) {
    guarded += code.slice(copied, position) + guard;
    copied = position;
  }
  return guarded + code.slice(copied);
}

interface LoopHead {
  keyword: 'for' | 'while';
  /** Just after the opening parenthesis, and just after the closing one. */
  start: number;
  end: number;
}

/** Scans, since parsing the code for this would take a tenth of a whole check. */
function loopHeads(code: string): LoopHead[] {
  const heads: LoopHead[] = [];
  const open: (Omit<LoopHead, 'end'> | 'template' | 'other')[] = [];
  const skip = (pattern: RegExp): string => {
    pattern.lastIndex = TOKEN.lastIndex;
    const [text = ''] = pattern.exec(code) ?? [];
    TOKEN.lastIndex += text.length;
    return text;
  };
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(code));) {
    const [token] = match;
    const closed = token === ')' || token === '}' ? open.pop() : undefined;
    if (token === '(' || token === '{') open.push('other');
    else if (typeof closed === 'object') heads.push({...closed, end: TOKEN.lastIndex});
    else if (token === '`' || closed === 'template') {
      if (skip(TEMPLATE_TEXT).endsWith('{')) open.push('template');
    } else if (token === '/') {
      if (BEFORE_REGEX.test(code.slice(Math.max(0, match.index - 40), match.index))) skip(REST_OF_REGEX);
    } else if (/^[fw]/.test(token)) open.push({keyword: token[0] === 'f' ? 'for' : 'while', start: TOKEN.lastIndex});
  }
  return heads;
}
