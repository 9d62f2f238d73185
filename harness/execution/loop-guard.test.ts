import {expect, test} from 'vitest';
import {guardLoops} from './loop-guard.js';

function run(code) {
  let turns = 0;
  const guarded = guardLoops({entry: 'a', modules: {a: {code, imports: {}}}}).modules.a.code;
  const result = new Function('lockstepLoop', `'use strict'; let r = ''; ${guarded}\nreturn r;`)(() => void turns++);
  return {result, turns};
}

test.each([
  ['for (let i = 0; i < 2; i++) r += i;', '01', 2],
  ['for (const c of ")(") for (const k in {a: 1}) { r += c + k; }', ')a(a', 4],
  ['while (r.length < 2) r += 1;', '11', 3],
  ['do r += 1; while (r.length < 2)', '11', 2],
  ['if (r) for (;;) break; else r = "else";', 'else', 0],
  ['outer: for (const a of [1, 2]) { for (;;) continue outer; }', '', 4],
  ['for (const f of [() => { while (false); }]) f();', '', 2],
  ['r = `for (;;) ${(() => { for (const a of [1]) return `}${a}`; })()} while (`;', 'for (;;) }1 while (', 1],
  ['r = /[/"]while (x)/.source + 4 / 2; for (const a of [1]); r += 1 / 1;', '[/"]while (x)21', 1],
  [
    "// don't for (\nr = 'while (' + Symbol.for('a in b').description; /* ` */ for (const a of [1]);",
    'while (a in b',
    1,
  ],
  ['r = {for(a) { return a; }}.for("x");', 'x', 0],
])('%s', (code, result, turns) => {
  expect(run(code)).toEqual({result, turns});
});
