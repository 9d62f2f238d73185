import {afterAll, expect, test} from 'vitest';
import {checkCompiler} from '../compiler/oracle.js';
import {SYMPTOMS} from '../compiler/symptoms.js';
import {canary, inserting} from '../compiler/testing/canary.js';
import {fixture, requestFor} from '../compiler/testing/cases.js';
import {closeChromium, findChrome} from '../../execution/chromium.js';
import {checkFullstack} from './oracle.js';

const PARTS = `import {Suspense, use, useEffect, useId, useState} from 'react';
  function mark() { return 1; }
  function Text({data, id}) { return data.read(id); }`;

function page(code, fields = '') {
  const source = `${PARTS}\n${code}\nexport const FULLSTACK_ENTRYPOINT = {fn: App, resources: {a: 'one', b: {reject: 'no'}}, ${fields}};`;
  return {...fixture(''), source, target: 'fullstack'};
}

const check = (testCase, options) => checkFullstack(requestFor(testCase, options), () => {});
afterAll(closeChromium);

/** Each page shows `mark()` at one point of its life only. */
const POINTS = [
  ['bytes', 'the streamed HTML', '<Suspense fallback={mark()}><Text data={data} id="a" /></Suspense>'],
  ['hydration', 'hydration', '<p>{mounted && mark()}</p>'],
  ['handler', 'after hydration, click 1', '<button onClick={() => console.log(mark())} />'],
  ['render', 'render 2, retried', '<p>{step === 2 && mark()}</p>'],
  ['render', 'new data', '<Suspense fallback={mounted && mark()}><Text data={data} id="a" /></Suspense>'],
  ['render', 'a new mount', '<p>{first === 2 && mark()}</p>'],
];

test.each(POINTS)('%s: a wrong value shows at %s', async (checkName, label, tree) => {
  const code = `function App({data, step}) {
    const [first] = useState(step); const [mounted, setMounted] = useState(false); useEffect(() => setMounted(true), []);
    return <div>${tree}</div>; }`;
  const testCase = page(code, 'sequentialRenders: [{step: 1}, {step: 2}]');
  expect(await check(testCase)).toMatchObject({verdict: 'same', compilation: {memoized: true}});
  const {differences} = await check(testCase, {compiler: inserting('2')});
  expect(differences).toMatchObject([
    {check: checkName, symptom: SYMPTOMS.wrongValue, message: expect.stringMatching(`^${label}:`)},
  ]);
});

test('a cache that only works when no render is thrown away is caught', async () => {
  // The key is kept outside React's cache, so a render that is thrown away updates the key and not the value.
  const compiler = canary(code =>
    code
      .replace(/(\$\[\d+\]) !== step/, 'typeof $1 === "symbol" || newest < step')
      .replace(/\$\[\d+\] = step;/, '$& newest = step;')
      .concat('var newest;'),
  );
  const code = 'function Component({step}) { return <p>{step}</p>; } const App = Component;';
  expect((await checkCompiler(requestFor(fixture(code, '{step: 1}, {step: 2}'), {compiler}), () => {})).verdict).toBe(
    'same',
  );
  const {differences} = await check(page(code, 'sequentialRenders: [{step: 1}, {step: 2}]'), {compiler});
  expect(differences).toMatchObject([{symptom: SYMPTOMS.staleCache, message: 'render 2, retried: "2" became "1"'}]);
});

test.each([
  ['a rejection', '<Suspense fallback="wait"><Text data={data} id="b" /></Suspense>'],
  ['an error in the shell', '<p><Text data={data} id="b" /></p>'],
  ['an error that names a variable', '<Suspense><Broken rows={1} /></Suspense>'],
  ["React's needless separators", '<p>a<Text data={data} id="a" /><i /></p>'],
  ['a form action', '<form action={() => {}}><button /></form>'],
  ['ids and use', '<Suspense><Used data={data} /></Suspense>'],
  [
    'a whole document',
    '<html><head><title>a</title></head><body><Suspense><Used data={data} /></Suspense></body></html>',
  ],
])('%s is the same on both sides', async (_name, tree) => {
  const code = `function Broken({rows: [first]}) { return <p>{first}</p>; }
    function Used({data}) { return <button id={useId()}>{use(data.promise('a'))}</button>; }
    function App({data}) { return ${tree}; }`;
  expect(
    await check(page(code, `options: {identifierPrefix: 'x'}, schedule: ['settle b a', 'hydrate']`)),
  ).toMatchObject({verdict: 'same'});
});

test('a boundary that only the compiled side can go on hydrating is the same', async () => {
  const code = `import {lazy} from 'react';
    const Lazy = lazy(async () => ({default: () => <i>{useId()}</i>}));
    function App() {
      const [mounted, setMounted] = useState(0); useEffect(() => setMounted(1), []);
      return <div title={mounted}><Suspense><Lazy /></Suspense></div>;
    }`;
  expect(await check(page(code, "schedule: ['hydrate']"))).toMatchObject({
    verdict: 'same',
    compilation: {memoized: true},
  });
});

test('a wrong value that only a step of the schedule brings out', async () => {
  const code = `function App() { const [typed, setTyped] = useState(false);
    return <p><input onChange={() => setTyped(true)} />{typed && mark()}</p>; }`;
  const {differences} = await check(page(code, "schedule: ['pipe', 'hydrate', 'type 1 x']"), {
    compiler: inserting('2'),
  });
  expect(differences).toMatchObject([
    {check: 'hydration', message: expect.stringMatching(/^under its schedule, once hydrated/)},
  ]);
});

test('runs in Chromium', async () => {
  const testCase = page(
    'function App({data}) { return <Suspense><button onClick={() => console.log(mark())}><Text data={data} id="a" /></button></Suspense>; }',
  );
  const chrome = await findChrome();
  expect((await check(testCase, {chrome})).verdict).toBe('same');
  expect((await check(testCase, {chrome, compiler: inserting('2')})).differences).toMatchObject([{check: 'handler'}]);
});

test.each([
  ["schedule: ['dance']", /bad schedule step "dance"/],
  ["schedule: ['settle z']", /names "z", which is not in resources/],
  ['fn: 1', /fn must be a component/],
])('%s is bad input', async (fields, message) => {
  await expect(check(page('function App() {}', fields))).rejects.toThrow(message);
});
