import {expect, test} from 'vitest';
import {resolveCompiler} from '../../subjects/resolve.js';
import {inserting} from './testing/canary.js';
import {check, fixture} from './testing/cases.js';

const IMPORTS = `import {Component as Base, Suspense, lazy, memo, use, useEffect, useId, useMemo, useRef, useState} from 'react';`;
const RENDERS = '{a: {b: 1}, n: 1}, {a: null, n: 1}, {a: {b: 1}, n: 2}, {a: {b: 1}, n: 2}';
const THROWING_FIRST = '{a: null, n: 1}, {a: {b: 1}, n: 1}, {a: null, n: 2}, {a: {b: 2}, n: 2}';

/** Correct programs whose compiled form behaves differently in some way that nobody may rely on. */
const PROGRAMS = {
  'a throw between useMemo and useState': `function Component({a, n}) {
    const list = useMemo(() => [n], [n]); const b = a.b; const [count, set] = useState(0);
    return <button onClick={() => set(count + 1)}>{list}{b}{count}</button>; }`,
  'a throw inside useMemo': `function Component({a}) {
    const [count, set] = useState(0); const list = useMemo(() => [a.b], [a]);
    return <button onClick={() => set(count + 1)}>{list}{count}</button>; }`,
  'a read that moves above an effect': `function Component({a, n}) {
    const read = () => a.b; useEffect(() => console.log(n, a === null)); return <p onClick={read}>{a.b}</p>; }`,
  'a child that throws': `const Child = ({a}) => <i>{a.b}</i>; function Component({a}) { return <p><Child a={a} /></p>; }`,
  'a handler that throws': `function Component({n}) { return <button onClick={() => { console.log(n); throw new RangeError(n); }} />; }`,
  'an effect that logs in a loop': `function Component({n}) {
    const list = [n, 0]; useEffect(() => { for (const item of list) console.log(item); }, [list]); return null; }`,
  'two instances of one effect': `function Child({x}) { const box = {x}; useEffect(() => console.log(box), [box]); return null; }
    function Component({n}) { return <><Child x={n} /><Child x={0} /></>; }`,
  'an effect and its clean-up that log through one helper': `const say = text => console.log(text);
    function Component({n}) { const box = {n}; useEffect(() => { say('on'); return () => say('off'); }, [box]); return null; }`,
  'an effect that starts timers': `function Component({n}) { const box = {n}; const [seen, set] = useState(0);
    useEffect(() => { const id = setTimeout(() => { set(box.n); console.log(1); console.log(2); }, 5000); return () => clearTimeout(id); }, [box]);
    return <p>{seen}</p>; }`,
  'a ref callback that logs': `function Component() { const [n, set] = useState(0);
    return <button ref={node => console.log(node)} onClick={() => set(n + 1)}>{n}</button>; }`,
  'a comparison of props that logs': `const Child = memo(() => null, (a, b) => console.log(a, b));
    function Component({n}) { return <Child n={n} />; }`,
  'a class that logs its updates': `class Child extends Base { componentDidUpdate(old) { console.log(old); } render() { return null; } }
    function Component({n}) { return <Child n={n} />; }`,
  'a logged event, node and error': `function Component() { const ref = useRef(null);
    return <button ref={ref} onClick={event => console.log(event, ref, new Error(String(ref)).stack)} />; }`,
  'a function in text': `function Component({n}) { const f = x => { const unused = 1; return x + n; }; return <p>{String(f)}</p>; }`,
  'a caught error in text': `function Component({n}) { const step = n; let text = '';
    try { step(); } catch (error) { text = String(error); } return <p>{text}</p>; }`,
  'ids, time and chance': `function Component() { const id = useId();
    return <button id={id} onClick={() => console.log(id, Date.now(), new Date(), Math.random(), crypto.randomUUID())} />; }`,
  'a lazy child': `const Late = lazy(async () => ({default: () => <i>{useId()}</i>}));
    function Component({n}) { return <Suspense fallback="wait"><Late n={n} /></Suspense>; }`,
  'a promise that is used': `const promise = Promise.resolve(1); function Component({n}) { return <p>{use(promise)}{n}</p>; }`,
};

test.each(Object.entries(PROGRAMS))('%s raises no alarm', async (_name, code) => {
  for (const pragmas of ['', '// @strict', '// @build production']) {
    for (const renders of [RENDERS, THROWING_FIRST]) {
      const result = await check(fixture(`${pragmas}\n${IMPORTS}\n${code}`, renders));
      expect(result).toMatchObject({verdict: 'same', compilation: {memoized: true, declined: []}});
    }
  }
});

test('nor do the programs that throw under Babel, which moves other reads', async () => {
  const compiler = await resolveCompiler('babel');
  for (const code of Object.values(PROGRAMS).slice(0, 3)) {
    expect((await check(fixture(`${IMPORTS}\n${code}`, THROWING_FIRST), {compiler})).verdict).toBe('same');
  }
});

test('state survives a throw', async () => {
  const code = `${IMPORTS} function mark() { return 1; } function Component({a}) {
    const b = a.b; const [count, set] = useState(0);
    return <button onClick={() => set(count + 1)}>{count > 0 && b === 2 ? mark() : 0}</button>; }`;
  const {differences} = await check(fixture(code, '{a: {b: 1}}, {a: null}, {a: {b: 2}}'), {compiler: inserting('2')});
  expect(differences[0].message).toBe('render 3: "1" became "2"');
});
