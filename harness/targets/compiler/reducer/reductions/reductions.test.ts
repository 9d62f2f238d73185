import {expect, test} from 'vitest';
import {genericReductions} from '../../../../shrink/reductions/index.js';
import {reduced, tight} from '../../../../shrink/testing/reduce.js';
import {programReducer} from '../index.js';

/** `code` and the rest of the entry point, which follows a `|>`. Code that starts with `(` is the component's. */
function program(text: string): string {
  const [code = '', rest = 'sequentialRenders: [{}, {}]'] = text.split('|>');
  return `${code.startsWith('(') ? 'function C' : ''}${code} export const FIXTURE_ENTRYPOINT = {fn: C, ${rest}};`;
}

const EXAMPLES: [name: string, before: string, needs: (string | RegExp)[], after: string][] = [
  [
    'unused params',
    '() {} |> params: [{a: 1}], sequentialRenders: [{a: 1}]',
    [],
    '() {} |> params: [], sequentialRenders: [{a: 1}]',
  ],
  [
    'renders',
    '() {} |> sequentialRenders: [{a: 1}, {a: 2}, {a: 3}], events: [[], [{click: 0}], []], isComponent: true',
    ['a: 2'],
    '() {} |> sequentialRenders: [{a: 2}], events: [[{click: 0}]]',
  ],
  ['renders', '() {} |> sequentialRenders: [{}, {}]', [], '() {} |> sequentialRenders: [{}]'],
  [
    'events',
    "() {} |> params: [], events: [[{click: 3}, {type: 2, text: 'hello'}, {submit: 0}]]",
    ['type'],
    '() {} |> params: [], events: [[{type: 0, text: "a"}]]',
  ],
  [
    'unused props',
    '({a}) {} |> sequentialRenders: [{a: 1, b: 2}, {b: 3, a: 1}]',
    [],
    '({a}) {} |> sequentialRenders: [{a: 1}, {a: 1}]',
  ],
  [
    'prop values',
    "({a}) {} |> sequentialRenders: [{a: 'x'}, {}]",
    [/'x'|a: 0.*a: 1/],
    '({a}) {} |> sequentialRenders: [{a: 0}, {a: 1}]',
  ],
  ['props parameter', '(props) { const {b} = props; return props.a + b; }', [], '({a, b}) { return a + b; }'],
  [
    'printers',
    'function show(x) { return String(x); } function C({a}) { return <p>{show(a)}</p>; }',
    [],
    '({a}) { return <p>{JSON.stringify(a)}</p>; }',
  ],
  ['sinks', '({a}) { return <ul><li title={a} /></ul>; }', [], '({a}) { return <div>{a}</div>; }'],
  [
    'sinks',
    '({a}) { return <button onClick={() => console.log(1, [a])} />; }',
    [/\{\[a\]\}/],
    '({a}) { return <div>{[a]}</div>; }',
  ],
  [
    'earlier sinks',
    '({a}) { if (a > 1) return 0; return <div />; }',
    ['a > 1'],
    '({a}) { return <div>{a > 1}</div>; }',
  ],
  [
    'tags',
    '({a, b}) { return <>{a}<b>{b}</b></>; }',
    [/\{\[?a.*\{b\}/],
    '({a, b}) { return <div>{[a, <div>{b}</div>]}</div>; }',
  ],
  ['component form', 'const C = ({a}) => a;', [], '({a}) { return a; }'],
  [
    'variables to props',
    '({a}) { const [n, set] = useState(0); return <p onClick={() => set(1)}>{n}</p>; }',
    [],
    '({a, n}) { return <p>{n}</p>; } |> sequentialRenders: [{n: 0}, {n: 1}]',
  ],
  [
    'expressions to props',
    "({a}) { return <p>{a.b.c}</p>; } |> sequentialRenders: [{a: {b: {c: 'x'}}}]",
    [/p1: 'x'/],
    "({a, p1}) { return <p>{p1}</p>; } |> sequentialRenders: [{p1: 'x', a: {b: {c: 'x'}}}, {p1: 'x', a: {b: {c: 'x'}}}]",
  ],
  [
    'patterns to props',
    '() { const {x = 1} = {x: null}; return x; }',
    ['null'],
    '({x = 1}) { return x; } |> sequentialRenders: [{x: null}, {x: null}]',
  ],
  [
    'hooks',
    '({a}) { const x = useMemo(() => [a], [a]); const r = useRef(0); const [s, set] = useState(1); }',
    [],
    '({a}) { const x = (() => [a])(); const r = {current: 0}; const s = 1; }',
  ],
  [
    'inline calls',
    'function twice(x) { const a = [x]; return a; } function C({a}) { return twice(a); }',
    [],
    '({a}) { const a1 = [a]; return a1; }',
  ],
  [
    'inline calls',
    'function Row({text}) { return <b>{text}</b>; } function C({a}) { return <p><Row text={a} /></p>; }',
    [],
    '({a}) { return <p>{<b>{a}</b>}</p>; }',
  ],
  [
    'inline variables',
    'const N = 2; function C({a}) { const x = a + N; return {x}; }',
    [],
    '({a}) { return {x: a + 2}; }',
  ],
  ['closures', '({a, b}) { return () => { if (b) f(a.p); }; }', ['a.p'], '({a, b}) { return () => a.p; }'],
  ['patterns', '({a}) { const {p, q: [r]} = a; }', ['a.p'], '({a}) { const p = a.p; const r = a.q[0]; }'],
  [
    'control flow',
    '() { let n = 0; do { f(); } while (n++ < 1); }',
    [/do|\[0, 1\]/],
    '() { let n = 0; for (const i1 of [0, 1]) { f(); } }',
  ],
  [
    'control flow',
    '({a}) { a && f(); switch (a) { case 1: g(); break; } }',
    [/a === 1|switch/],
    '({a}) { if (a) { f(); } if (a === 1) { g(); } }',
  ],
  ['control flow', '({a}) { if (a) f(0); }', [/a\) f|f\(a/], '({a}) { { f(a); } }'],
  ['mutations', '({a}) { const x = new Set(); x.add(a); }', [], '({a}) { const x = []; x[0] = a; }'],
  ['mutations', '({a}) { const x = []; x.unshift(a); }', [/x\.\w+\(/], '({a}) { const x = []; x.push(a); }'],
  [
    'operators',
    '({a}) { return [a?.b * {c: 1}.c, a.filter(x => x)]; }',
    [],
    '({a}) { return [a.b + 1, a.map(x => x)]; }',
  ],
  ['declarations', '({a}) { var x; x = a; }', [], '({a}) { const x = a; }'],
  ['merge variables', '({a, b}) { return a + b; }', [], '({a}) { return a + a; }'],
];

test.each(EXAMPLES)('%s: example %#', async (name, before, needs, after) => {
  const reductions = programReducer.reductions.filter(reduction => reduction.name === name);
  expect(await reduced({...programReducer, reductions}, program(before), needs)).toBe(tight(program(after)));
});

test('every reduction has an example', () => {
  const own = programReducer.reductions.filter(reduction => !genericReductions.includes(reduction));
  expect(new Set(EXAMPLES.map(([name]) => name))).toEqual(new Set(own.map(({name}) => name)));
});

test('no generic reduction is left out', () => {
  expect(programReducer.reductions).toEqual(expect.arrayContaining([...genericReductions]));
});
