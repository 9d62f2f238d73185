import {expect, test} from 'vitest';
import type {Reduction} from '../../targets/types.js';
import {reduced, tight} from '../testing/reduce.js';
import {blocks} from './blocks.js';
import {comments} from './comments.js';
import {constants} from './constants.js';
import {deadCode} from './dead-code.js';
import {expressions} from './expressions.js';
import {functions} from './functions.js';
import {genericReductions} from './index.js';
import {jsxElements} from './jsx-elements.js';
import {jsxParts} from './jsx-parts.js';
import {lists} from './lists.js';
import {literals} from './literals.js';
import {pragmas} from './pragmas.js';
import {statements} from './statements.js';
import {typescript} from './typescript.js';

const EXAMPLES: [Reduction, before: string, needs: (string | RegExp)[], after: string][] = [
  [comments, '// Prose.\n// @strict\nf(/* why */ 1);', [], '// @strict\nf(1);'],
  [pragmas, '// @enableA @enableB @strict @build production\nf();', ['@enableB'], '// @enableB\nf();'],
  [pragmas, '// @react >=19 @strict\nf();', [], '// @react >=19\nf();'],
  [
    deadCode,
    "import {a, b} from 'm'; const c = b, d = 1; function g() { g(c); } f(a, d);",
    [],
    "import {a} from 'm'; const d = 1; f(a, d);",
  ],
  [deadCode, 'const {a, b} = o; const [c, d] = l; f(b, d);', [], 'const {b} = o; const [, d] = l; f(b, d);'],
  [deadCode, 'const a = bug(); const b = a; f();', ['bug'], 'const a = bug(); f();'],
  [
    statements,
    'function f() { g(); const a = 1; if (h) { g(a); bug(); } return <p>{a}</p>; }',
    ['bug'],
    'function f() { if (h) { bug(); } return <p></p>; }',
  ],
  [blocks, 'if (a) { g(); } else { try { h(); } catch (e) { bug(); } }', ['bug'], 'bug();'],
  [blocks, 'l: for (const x of xs) { bug(x); continue l; }', ['bug'], 'const x = xs[0]; bug(x);'],
  [blocks, 'switch (a) { case 1: g(); break; default: bug(); break; }', ['bug'], 'bug();'],
  [blocks, 'if (a) { bug(); }', [/if.*bug/], 'if (a) bug();'],
  [jsxParts, '<p a="1" b={bug}>x<i>{y}</i><b>{z}{bug}</b></p>;', [/bug.*bug/], '<p b={bug}><b>{bug}</b></p>;'],
  [jsxElements, "x = <p><i><b title={<u>{'bug'}</u>} /></i></p>;", ['bug'], 'x = <u>bug</u>;'],
  [lists, 'x = [1, , {a: (2), bug: `${a}${b}`}, 3];', ['bug', '${b}'], 'x = [{bug: `${b}`}];'],
  [expressions, 'x = a ? g(1 + bug.b) * 2 : c;', [/x = .*bug/], 'x = bug;'],
  [expressions, 'x = {a: [(b, c + bug)].length * 2};', ['x = { a:', 'c + bug', '* 2'], 'x = {a: (c + bug) * 2};'],
  [constants, 'if (a > b) bug({c}, d.e());', ['if (1)', 'bug({'], 'if (1) bug({c: 0}, 0);'],
  [
    functions,
    'function f(a, b) { g(function (c) { return b; }); } f(1, 2);',
    [/=> b|return b/],
    'function f(b) { g(() => b); } f(2);',
  ],
  [
    literals,
    "f(0x40, true, 'x\\u{1F600}yz', <p>some text</p>);",
    ['1F600', /f\((0x40|[1-9])/],
    "f(1, 0, '\\u{1F600}', <p>a</p>);",
  ],
  [typescript, 'function f(a: 1): 1; function f(a) { return bug; }', ['bug'], 'function f(a) { return bug; }'],
  [comments, '/** @jsxRuntime classic */\n// @strict\nf();', [], '// @strict\nf();'],
  [
    functions,
    'f(async () => { g(await a); for await (b of c); });',
    ['g(', 'of c'],
    'f(() => { g(a); for (b of c); });',
  ],
  [typescript, 'function f<T>(a?: T): T { return (g<T>(a!) as T).b!; }', ['.b!'], 'function f(a) { return g(a).b!; }'],
];

test.each(EXAMPLES.map(([reduction, ...rest]) => [reduction.name, reduction, ...rest] as const))(
  '%s: example %#',
  async (_, reduction, before, needs, after) => {
    expect(await reduced({reductions: [reduction], violations: () => []}, before, needs)).toBe(tight(after));
  },
);

test('every generic reduction has an example', () => {
  expect(new Set(EXAMPLES.map(([reduction]) => reduction))).toEqual(new Set(genericReductions));
});

test('the fields of the entry point that only its target understands are left alone', async () => {
  const entry = "export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'long text'}, schedule: ['pipe', 'settle a']};";
  const reducer = {reductions: genericReductions, violations: () => []};
  expect(await reduced(reducer, `function App() { return <p>text</p>; } ${entry}`, [])).toContain(tight(entry));
});
