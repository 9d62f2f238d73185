import {expect, test} from 'vitest';
import {signsOf} from './signs.js';

function signsIn(body: string, reference = '', threw?: string) {
  const code = `import {c} from 'react/compiler-runtime'; function App(a, b) { const $ = c(9); ${body} }`;
  return signsOf(new Map([['app', {code}]]), {entry: 'app', modules: {app: {code: reference}}}, {threw});
}

const block = (key: string, body: string, restored: string) =>
  `if ($[0] !== ${key}) { ${body} $[0] = ${key}; $[1] = ${restored}; } else { ${restored} = $[1]; }`;

test.each([
  [`let x; ${block('a.p', 'x = [a.p];', 'x')} return x;`, []],
  [`let x; ${block('a', 'x = []; a = 1;', 'x')}`, ['dependency overwritten']],
  [`let x = b; ${block('a', 'if (a) x = 1;', 'x')}`, ['old value stored']],
  [`let x = b; ${block('a', 'x = 1;', 'x')}`, []],
  [`let x; ${block('a', 'if (a) x = 1;', 'x')}`, []],
  [`let x, n = 0; ${block('a', 'x = []; n++;', 'x')}`, ['update not restored']],
  [`let x; ${block('a', 'let n = 0; n++; x = [n];', 'x')}`, []],
  [`let x, y; ${block('a', `x = []; ${block('b', 'y = b;', 'y')}`, 'x')}`, ['nested assignment not restored']],
  ['return [t1];', ['undeclared temporary read']],
  ['[t1, a] = b; let t1;', ['undeclared temporary in a pattern']],
  ['let t1; [t1, a] = b;', []],
  [
    `let x; ${block('a', 'const y = 1; x = [];', 'x')} return (y.p, x);`,
    ['needless read of a variable left in a memo block', 'variable left in a memo block'],
  ],
  [`let x; ${block('a', 'const y1 = 1; x = [];', 'x')} return y;`, ['variable left in a memo block']],
  ['switch (a) { case 0: { const y = 1; } default: return y; }', ['variable left in a switch case']],
  ['const list = [0]; if (list[0] !== a) a = 1;', []],
  ['return (;', []],
])('%s', (body, signs) => {
  expect(signsIn(body)).toEqual(signs);
});

test('what the source has or does counts too', () => {
  const source = 'try { a.p; } catch {}';
  expect([signsIn('', source), signsIn(source, source)]).toEqual([['try removed'], []]);
  expect(signsIn('', '', 'TypeError')).toEqual(['source throws']);
});
