import {describe, expect, test} from 'vitest';
import {keepRunnableTargets} from '../../campaign/plan.js';
import {InputError} from '../../case/errors.js';
import {findChrome} from '../../execution/find-chrome.js';
import {brokenFlight, check, outcome, subjects, tree} from './testing/cases.js';

const SERVER = 'server.node.production';
const CLIENT = 'client.node.production';
const BROWSER = 'client.browser.production';
const ROWS = `function Row({name}) {return <Show key="inner">{name}</Show>;}`;
const REORDERED = `(data.round ? ['b', 'a'] : ['a', 'b']).map(name => <Row key={name} name={name} />)`;
const STATEFUL_FORM = `async function add(state) {'use server'; return state + 1;}
function Form() {'use client'; const [state, submit] = useActionState(add, 0); return <form action={submit}><button />{state}</form>;}`;

// Each case passes on the real Flight, and fails one check on a Flight with one line changed.
describe.each([
  [
    'protocol: the Flight stream never ends',
    [SERVER, 'request.pendingChunks -= 2', 'request.pendingChunks -= 1'],
    tree('<Show value={Uint8Array.of(1)} />'),
  ],
  [
    'protocol: useId gives one id twice',
    [SERVER, 'identifierCount++', 'identifierCount'],
    tree('<i id={useId()} title={useId()} />'),
  ],
  [
    'value: a number changes',
    [SERVER, '? "$-0"', '? 0'],
    tree('<Show value={new Map([[1, Promise.resolve([-0])]])} />'),
  ],
  [
    'identity: an object that is shared arrives as two',
    [
      SERVER,
      /elementReference\.set\(value, writtenObjects \+ ":" \+ existingReference\)/,
      'Array.isArray(value) && elementReference.set(value, writtenObjects + ":" + existingReference)',
    ],
    tree('<Show one={point} other={point} />', {before: 'const point = {};'}),
  ],
  [
    'html: a resource hint is lost or changed',
    [CLIENT, '0 === response[1] ? void 0 : response[1]', 'void 0'],
    tree('<hr />', {before: "preinit('/a.css', {as: 'style', precedence: 'high'});"}),
  ],
  [
    'hydration: a bigint arrives as a number',
    [BROWSER, 'BigInt(value.slice(2))', 'Number(value.slice(2))'],
    tree('<Show value={1n} />'),
  ],
  [
    'reply: in a reply, a Set arrives as an array',
    [SERVER, 'return new Set(model);', 'return model;'],
    tree('<Call action={echo} args={[new Set([1])]} />'),
  ],
  [
    'reply: the HTML after a post has other nodes',
    [SERVER, 'bound.length - 1]', 'bound.length]'],
    tree('<Form />', {code: STATEFUL_FORM}),
  ],
  [
    'state: a refresh gives a component the state of another',
    [SERVER, ': key + "," + request);', ': request);'],
    tree(REORDERED, {code: ROWS}),
  ],
])('%s', (expected, fault, testCase) => {
  test('is heard', async () => {
    expect(await outcome(testCase)).toBe('same');
    expect(await outcome(testCase, {react: brokenFlight(...fault)})).toBe(expected);
  });
});

test('a key warning that only Flight gives is heard, unless a list lacks its keys', async () => {
  const react = brokenFlight('server.node.development', /validated\s*\]/, '0]');
  const [fixed, listed] = ['<div><Show /><Show /></div>', '<div>{[<Show />]}</div>'].map(jsx =>
    tree(jsx, {build: 'development'}),
  );
  expect(await outcome(fixed, {react})).toBe('warnings: Flight adds a warning of a missing key');
  expect(await outcome(listed, {react})).toBe('same');
});

test.each([
  [
    'values that change by design',
    tree(
      '<Show a={{gone: undefined, empty: <Nothing />}} b={[, new Date(NaN)]} c={new RangeError("x")} d={{"a:b": point, point}} />',
      {code: 'function Nothing() {}', before: 'const point = {};', build: 'development'},
    ),
  ],
  [
    'keys that cross as equal primitives',
    tree('<Show set={new Set([zero, 0, new Date(NaN), null])} map={new Map([[zero, 1], [0, 2]])} />', {
      before: 'const zero = {toJSON: () => -0};',
    }),
  ],
  [
    'an element that throws in a stream that fails',
    tree(
      '<Show value={new ReadableStream({async start(to) {to.enqueue(0); to.enqueue(<Fails />); throw new Error("end");}})} />',
      {code: 'function Fails() {throw new Error("no");}'},
    ),
  ],
  [
    'a form that waits for hydration, since an argument of its argument is binary',
    tree('<form action={echo.bind(null, echo.bind(null, new Int8Array(1)))}><button /></form>'),
  ],
  [
    'an async iterator that returns an element that throws',
    tree('<Show value={(async function* () {yield 1; return <Fails />;})()} />', {
      code: 'function Fails() {throw new Error("no");}',
    }),
  ],
  [
    'forms that are numbered in the order in which they render',
    tree('<div><Later data={data}><button formAction={echo.bind(null, 1)} /></Later><Form /></div>', {
      code: STATEFUL_FORM,
      schedule: ['html chunks 16'],
    }),
  ],
  [
    'an abort',
    tree(
      '<main><Suspense fallback="wait"><Later data={data}>late</Later></Suspense><Show value={data.promise("a")} /></main>',
      {schedule: ['read', 'abort']},
    ),
  ],
  [
    'a rejection',
    tree('<Suspense fallback="wait"><Show value={Promise.reject("no")}><Fails /></Show></Suspense>', {
      code: 'async function Fails() {throw new Error("no");}',
    }),
  ],
  [
    'temporary references',
    tree('<Own />', {
      code: `function Own() {'use client'; return <button onClick={() => echo(() => {}, <b />)} />;}`,
      entry: 'options: {temporaryReferences: true},',
    }),
  ],
  [
    'state that only Flight keeps',
    tree('data.round ? <One /> : <Other />', {code: 'const One = () => <Show />, Other = () => <Show />;'}),
  ],
  [
    'streamed HTML',
    tree('<main><Suspense fallback="wait"><Later data={data}><Show>late</Show></Later></Suspense></main>', {
      schedule: ['read', 'html pipe', 'html hydrate transition late'],
    }),
  ],
])('no alarm for %s', async (_, testCase) => {
  expect(await outcome(testCase)).toBe('same');
});

test.each([
  ['<Show value={new (class {})()} />', {}, /sends a class instance/],
  ['<Show unused={<Show onClick={() => {}} />} />', {}, /sends a plain function/],
  ['<Show value={Promise.resolve(Symbol())} />', {}, /sends a local symbol/],
  ['<Show unused={<Later data={{promise: () => new Promise(() => {})}} />} />', {}, /never ends/],
  ['<i>{useState(0)[0]}</i>', {}, /a server component throws: useState is not a function/],
  ['<Suspense fallback={<Fails />} />', {code: 'function Fails() {throw new Error("no");}'}, /a fallback throws/],
  ['<p><div /></p>', {}, /does not hydrate/],
  ['<Call action={echo} args={[Symbol.for("a")]} />', {}, /echo gets a symbol/],
  ['<Call action={echo} args={[[1].values()]} />', {}, /read before/],
  [
    '<Row key="k" round={data.round} />',
    {code: 'const Row = ({round}) => (round ? [<Show key="a" />] : <Show key="a" />);'},
    /how a slot is wrapped/,
  ],
  ['<div><hr key={data.round} /><br key={0} /></div>', {}, /the same key/],
  ['<Show value={{*[Symbol.asyncIterator]() {}}} />', {}, /gives no promise/],
  [
    '<Show a={Promise.resolve(once)} b={Promise.resolve(once)} />',
    {before: 'const once = [1].values();'},
    /used twice/,
  ],
  ['<hr />', {code: 'const Arrow = () => {"use client";};'}, /only in a top-level function declaration/],
])('%s is invalid', async (jsx, options, reason) => {
  expect(await check(tree(jsx, options))).toMatchObject({verdict: 'invalid', reason: expect.stringMatching(reason)});
});

test('a Flight that refuses a sound value is at fault, not the case', async () => {
  const react = brokenFlight(SERVER, /value instanceof DataView/g, 'false');
  expect(await outcome(tree('<Show value={new DataView(new ArrayBuffer(1))} />'), {react})).toMatch(
    /^protocol: the Flight server fails: Only plain objects/,
  );
});

test('a case that leaves flavour and build open is tried in all, and the failing ones are written in', async () => {
  const open = tree('<Show value={-0} />');
  const source = open.source.replace('// @build production\n', '').replace('"render node"', '');
  const {differences} = await check(
    {...open, source},
    {only: 'value', react: brokenFlight('server.browser.development', '? "$-0"', '? 0')},
  );
  expect(differences[0].pinnedSource).toMatch(/@build development[^]*schedule: \['render browser'\]/);
});

test.each([
  ['load Nobody', /names "Nobody", which is no function with 'use client'/],
  ['settle b', /names "b", which is not in resources/],
  ['render deno', /unsaved\.jsx:\d+:\d+: bad schedule step "render deno": render takes one of/],
  ['html settle a', /no resources of its own/],
])('the step %s is bad input', async (step, message) => {
  const checking = check(tree('<hr />', {schedule: [step]}));
  await expect(checking).rejects.toThrow(InputError);
  await expect(checking).rejects.toThrow(message);
});

test('a React without Flight skips the case', async () => {
  expect(await outcome(tree('<hr />'), {react: {...subjects.react, version: '18.3.1'}})).toMatch(
    /^skipped: .*need React 19/,
  );
});

test('hydration, calls and the refresh run in Chromium too', async () => {
  const chrome = await findChrome();
  const react = brokenFlight(BROWSER, 'return new Set(model);', 'return model;');
  const sending = value => tree(`<div><Call action={echo} args={[${value}]} />{${REORDERED}}</div>`, {code: ROWS});
  expect(await outcome(sending("new Blob(['a'])"), {chrome, react})).toBe('same');
  expect(await outcome(sending('new Set([1])'), {chrome, react})).toBe('hydration: a Set arrives as an array');
});

test('a run leaves the target out for a React without Flight, and refuses to run it alone', async () => {
  const without = {...subjects, react: {...subjects.react, version: '18.3.1'}};
  const plan = {targets: ['ssr', 'rsc'], warnings: []};
  await keepRunnableTargets(plan, without);
  expect(plan).toEqual({targets: ['ssr'], warnings: [expect.stringMatching(/^rsc is left out: .*need React 19/)]});
  await expect(keepRunnableTargets({targets: ['rsc'], warnings: []}, without)).rejects.toThrow('rsc cannot run');
});
