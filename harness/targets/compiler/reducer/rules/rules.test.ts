import {describe, expect, test} from 'vitest';
import {sampleAt} from '../../../../../generators/choices.js';
import {programGenerator} from '../../../../../generators/program/index.js';
import {parseCase} from '../../../../case/parse.js';
import {caseOf} from '../../../../shrink/testing/reduce.js';
import {violations} from './index.js';

/** `body` is the component's. Text before a `|>` goes above it. */
function broken(code: string): string[] {
  const [body, above = ''] = code.split('|>').toReversed();
  const source = `import {createContext, useCallback, useContext, useEffect, useMemo, useReducer, useRef, useState} from 'react';
    ${above}
    function Component({a, b}) { ${body} }
    export const FIXTURE_ENTRYPOINT = {fn: Component, sequentialRenders: [{a: [], b: 0}]};`;
  return violations(parseCase(caseOf(source)));
}

// Each rule, a program that breaks it, and the nearest one that does not: one reduction could lead from that to this.
const RULES: [rule: string, breaks: string, keeps: string][] = [
  ['mutates props', 'a.sort();', '[...a].sort();'],
  ['mutates props', 'const o = {list: a, own: []}; o.list.push(1);', 'const o = {list: a, own: []}; o.own.push(1);'],
  ['mutates props', 'a.slice().forEach(x => x.n++);', 'a.map(x => ({...x})).forEach(x => x.n++);'],
  ['mutates props', 'function set(o) { o.n = 1; } |> set(a);', 'function set(o) { o.n = 1; } |> set({a});'],
  ['mutates props', 'Object.assign(a, b);', 'Object.assign({}, a, b);'],
  [
    'mutates props',
    'for (const [, v] of new Map([[0, a]])) v.pop();',
    'for (const [, v] of new Map([[0, []]])) v.pop();',
  ],
  ['mutates props', 'let x = a; x.pop();', 'let x = a; x = []; x.pop();'],
  [
    'mutates props',
    'let x = []; for (const i of b) { x.pop(); x = a; }',
    'let x = []; for (const i of b) { x.pop(); x = [a]; }',
  ],
  ['may mutate props', 'const {x = []} = b; x.pop();', 'const {x = []} = {}; x.pop();'],
  ['mutates props', 'try { throw a; } catch (e) { e.pop(); }', 'try { throw [a]; } catch (e) { e.pop(); }'],
  [
    'mutates state',
    'const [s, set] = useState([]); return <p onClick={() => set(x => x.reverse())} />;',
    'const [s, set] = useState([]); return <p onClick={() => set(x => [...x].reverse())} />;',
  ],
  ['mutates a hook result', 'useContext(b).n = 1;', '({...useContext(b)}).n = 1;'],
  [
    'mutates a value that JSX or a hook captured',
    'const x = []; const e = <p>{[x]}</p>; x.push(b);',
    'const x = []; if (b) return <p>{x}</p>; x.push(b);',
  ],
  [
    'mutates a value that JSX or a hook captured',
    'const x = []; const e = <p onClick={() => x} />; x.push(b);',
    'const x = []; const f = () => x; x.push(b); return <p onClick={f} />;',
  ],
  [
    'mutates a value that JSX or a hook captured',
    'const x = []; for (const i of a) { x.push(i); <p>{x}</p>; }',
    'for (const i of a) { const x = []; x.push(i); <p>{x}</p>; }',
  ],
  [
    'mutates a value that JSX or a hook captured',
    'useMemo(() => [], []).push(b);',
    'useMemo(() => [], []).slice().push(b);',
  ],
  [
    'mutates a value that JSX or a hook captured',
    'const x = []; return <p onClick={() => x.pop()} />;',
    'return <p onClick={() => [].pop()} />;',
  ],
  [
    'assigns to a variable after render',
    'let n = 0; return <p onClick={() => n++} />;',
    'let n = 0; a.forEach(() => n++); return <p>{n}</p>;',
  ],
  [
    'assigns to a captured variable',
    'let n = 0; const e = <p onClick={() => n} />; n++;',
    'for (let n = 0; n < 2; n++) <p onClick={() => n} />;',
  ],
  [
    'changes a module value in render',
    'const all = []; |> all.push(b);',
    'const all = []; |> return <p onClick={() => all.push(b)} />;',
  ],
  ['changes a module value in render', 'const digit = /1/g; |> digit.test(b);', 'const digit = /1/; |> digit.test(b);'],
  [
    'reads a module value that changes in render',
    'let n = 0; |> return <p onClick={() => n++}>{n}</p>;',
    'let n = 0; |> return <p onClick={() => n++} />;',
  ],
  [
    'sets state in render',
    'const [s, set] = useState(0); const f = () => set(1); return <p onClick={f()} />;',
    'const [s, set] = useState(0); const f = () => set(1); return <p onClick={f} />;',
  ],
  [
    'sets state in render',
    'function Child({on}) { return on(); } |> const [s, set] = useState(0); return <Child on={set} />;',
    'function Child({on}) { return <p onClick={() => on()} />; } |> const [s, set] = useState(0); return <Child on={set} />;',
  ],
  ['logs in render', 'return <p onClick={console.log(b)} />;', 'return <p onClick={() => console.log(b)} />;'],
  [
    'accesses a ref in render',
    'const read = r => r.current; |> return read(useRef(0));',
    'const read = r => r.current; |> const r = useRef(0); return <p onClick={() => read(r)} />;',
  ],
  [
    'accesses a ref in render',
    'const r = useRef(null); r.current = b;',
    'const r = useRef(null); if (r.current == null) r.current = b;',
  ],
  ['calls an impure function in render', 'new Date();', 'new Date(0);'],
  ['calls a hook conditionally', 'if (b) return null; useState(0);', 'useState(0); if (b) return null;'],
  ['calls a hook conditionally', 'b && useState(0);', 'useState(0) && b;'],
  [
    'calls a hook outside a component or hook',
    'function get() { useState(0); } |> get();',
    'function useGet() { useState(0); } |> useGet();',
  ],
  [
    'creates a component in render',
    'const Row = () => <p />; return <Row />;',
    'const Row = () => <p />; |> return <Row />;',
  ],
  ['useMemo misses a dependency', 'useMemo(() => a.x + b, [a.xy, b]);', 'useMemo(() => a.x.y + b, [a.x, b]);'],
  ['useCallback has no dependencies', 'useCallback(() => 0);', 'useCallback(() => 0, []);'],
  [
    'useEffect misses a dependency',
    'const [s, set] = useState(0); useEffect(() => { s; }, []);',
    'const [s, set] = useState(0); useEffect(() => { set(1); }, []);',
  ],
  [
    'accesses a ref in an effect that may run less often',
    'const r = useRef(0), o = {b}; useEffect(() => { r.current++; }, [o]);',
    'const r = useRef(0); useEffect(() => { r.current++; }, [b]);',
  ],
  [
    'sets state in an effect that may run less often',
    'const [, add] = useReducer(n => n + 1, 0); useEffect(() => { add(); });',
    'const [, add] = useReducer(n => n + 1, 0); useEffect(() => { add(); }, []);',
  ],
  [
    'observes identity',
    'const o = {}; const [s] = useState(o); return s === o;',
    'const o = {}; const [s] = useState(0); return s === o.n;',
  ],
  ["observes a function's text", 'const f = () => b; return `${[f]}`;', 'const f = () => b; return `${[f()]}`;'],
  [
    "observes an error's message",
    'try { b(); } catch (e) { return e.message; }',
    "try { throw new Error('no'); } catch (e) { return e.message; }",
  ],
  ['looks inside an element', 'JSON.stringify([<p />]);', 'JSON.stringify([b]);'],
  [
    'uses a variable before its initialisation',
    'const f = () => x; f(); const x = 1;',
    'const f = () => x; const x = 1; f();',
  ],
  ['has a loop that nothing ends', 'let n = 0; while (n < 2) {}', 'let n = 0; while (n < 2) n++;'],
  [
    'renders an array that holds itself',
    'const x = []; x.push(x); return <p>{x}</p>;',
    'let x = []; x = [x]; return <p>{x}</p>;',
  ],
  ['reads a context that is none', 'useContext(0);', 'const Theme = createContext(0); |> useContext(Theme);'],
  ['renders an iterator', 'return <p>{[0].values()}</p>;', 'return <p>{[...[0].values()]}</p>;'],
  ['assigns to a constant', 'const x = 1; x = 2;', 'let x = 1; x = 2;'],
  ['gives each item of a list the same key', 'a.map(x => <p key={0} />);', 'a.map(x => <p key={x} />);'],
];

describe.each(RULES)('%s (%#)', (rule, breaks, keeps) => {
  test('is reported', () => expect(broken(breaks)).toContain(rule));
  test('is not reported of its sound twin', () => expect(broken(keeps)).toEqual([]));
});

test('recursion ends', () => {
  expect(broken('const f = n => f(n) + f(n); function Tree() { return <Tree />; } |> f(1); return <Tree />;')).toEqual(
    [],
  );
});

// A rule that is wrongly reported of a case no longer guards that place while the case shrinks.
test('finds fault with few generated programs, which are sound', () => {
  const arbitrary = programGenerator.arbitrary({react: '19.3.1'});
  const programs = Array.from({length: 120}, (_, index) => sampleAt(arbitrary, 2, index));
  // React allows these, and the generator writes them. They are refused only as a step of shrinking.
  const isFault = (rule: string): boolean => !/^(may set state|use\w+ (has|takes) )|may run less often/.test(rule);
  const faulted = programs.filter(({source, extension}) =>
    violations(parseCase({path: `case${extension}`, source})).some(isFault),
  );
  // A module of routes holds several components, each of which is a program of its own.
  const count = programs.reduce((sum, {pairs}) => sum + (pairs?.length ?? 1), 0);
  expect(faulted.length).toBeLessThan(count * 0.05);
});
