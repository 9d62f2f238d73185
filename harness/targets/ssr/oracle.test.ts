import {describe, expect, test} from 'vitest';
import {InputError} from '../../case/errors.js';
import {MAX_RESOURCES} from './limits.js';
import {check, late, outcome, page} from './testing/cases.js';
import {SOUND_PAGES} from './testing/sound-pages.js';

const PAGE = `<main>${late('<Counter />')}</main>`;

describe('raises no alarm', () => {
  test.each(Object.entries(SOUND_PAGES))('%s', async (_, testCase) => {
    expect(await outcome(testCase)).toEqual(['same']);
  });

  test.each([
    ['render readable', 'abort'],
    ['render readable', 'pipe', 'hydrate transition late'],
    ['render string'],
    ['render prerender', 'abort'],
    ['pipe now', 'hydrate microtask'],
    ['backpressure 1', 'pipe', 'settle a (tasks)', 'drain'],
  ])('under schedule %#', async (...schedule) => {
    expect(await outcome(page(PAGE, {schedule}))).toEqual(['same']);
  });

  test.each([
    ['a rejection in the shell', page('<Text data={data} id="a" />', {resources: "{a: {reject: 'no'}}"})],
    ['bootstrap code that needs a client', page(PAGE, {options: "{bootstrapScriptContent: 'boot()', nonce: 'n'}"})],
    ['a mismatch that the page suppresses', page('<p suppressHydrationWarning>{typeof window}</p>')],
    [
      'options that reach a client render late',
      page('<select defaultValue="x"><option /><Suspense><Lazy /></Suspense></select>', {
        code: 'const Lazy = React.lazy(async () => ({default: () => <option>x</option>}));',
      }),
    ],
    ['two titles', page('<main><title>a</title><title>b</title></main>')],
    [
      'a page that renders again and again until a timer fires',
      page('<Suspense><Suspense><Lazy><Suspense><Deferred /></Suspense></Lazy></Suspense></Suspense>', {
        code: `const Lazy = React.lazy(async () => ({default: props => <p>{props.children}</p>}));
          const Deferred = () => <b>{React.useDeferredValue('final', 'first')}</b>;`,
      }),
    ],
  ])('%s', async (_, testCase) => {
    expect(await outcome(testCase)).toEqual(['same']);
  });
});

describe('a page that cannot judge React is invalid', () => {
  test.each([
    ['<p><div /></p>', '', 'its HTML nesting is invalid'],
    [`<table><tbody>${late('<tr />', 'a', '<div />')}</tbody></table>`, '', 'its HTML nesting is invalid'],
    ['<svg><p /></svg>', '', 'its HTML nesting is invalid'],
    ['<p>{Math.random()}</p>', '', 'the client render disagrees with itself'],
    ['<p>{"\\ud83d"}</p>', '', 'its text holds half a surrogate pair'],
    [
      '<Suspense><Stuck /></Suspense>',
      'const Stuck = () => { throw new Promise(() => {}); };',
      'the buffered render never ends',
    ],
    ['<p>{data.read("b")}</p>', '', 'the buffered render throws: "b" is not in resources'],
    ['<p />', 'missing();', 'it does not load: missing is not defined'],
    ['<Spin />', 'function Spin() { for (;;); }', 'the page never ends'],
  ])('%s %s', async (jsx, code, reason) => {
    expect((await outcome(page(jsx, {code})))[0]).toContain(`invalid: ${reason}`);
  });
});

test('a case without a schedule is pinned to the build and the schedule that fail', async () => {
  const code = "const Build = () => (process.env.NODE_ENV === 'production' ? typeof window : null);";
  const {differences} = await check(page('<p><Build /></p>', {code, schedule: null}));
  expect(differences).toHaveLength(1);
  const {pinnedSource = '', timeline, symptom} = differences[0]!;
  expect(pinnedSource).toMatch(/@build production[^]*schedule: \['pipe', 'settle a'\]/);
  expect(timeline).toEqual([
    'renderToPipeableStream, production build',
    'pipe: 16 bytes, the stream ends',
    'settle a',
    'hydrate',
  ]);
  expect(await outcome({...page(''), source: pinnedSource})).toEqual([`hydration: ${symptom}`]);
});

test('an early click that was rightly dropped adds nothing to another difference', async () => {
  const jsx = `<main><title>{['t']}</title>${late('<Counter />')}</main>`;
  expect(await outcome(page(jsx, {schedule: ['pipe', 'settle a', 'hydrate late', 'click 1']}))).toEqual([
    'hydration: the buffered page ends with other titles than a client render',
  ]);
});

test('the artifacts are both outputs', async () => {
  const {artifacts} = await check(page(PAGE), {artifacts: true});
  expect(artifacts?.['buffered.html']).toBe('<main><!--$--><button>0</button><!--/$--></main>');
  expect(artifacts?.['streamed.html']).toContain('<div hidden id="S:0"><button>0</button></div>');
});

test('what a case does to globals does not reach the next', async () => {
  await check(page('<p />', {code: 'Array.prototype.left = 1; globalThis.behind = 1;'}));
  const {artifacts, verdict} = await check(page('<p>{typeof [].left + typeof behind}</p>'), {artifacts: true});
  expect([verdict, artifacts?.['buffered.html']]).toEqual(['same', '<p>undefinedundefined</p>']);
});

test('bad input', async () => {
  const many = `Object.fromEntries(Array.from({length: ${MAX_RESOURCES + 1}}, (_, key) => [key, 0]))`;
  await expect(check(page('<p />', {resources: many}))).rejects.toThrow(/201 resources; the limit is 200/);
  await expect(check(page('<p />', {schedule: ['settle b']}))).rejects.toThrow(
    /unsaved.jsx:\d+:\d+: the schedule names "b"/,
  );
  await expect(check(page('<p />', {code: 'missing();', schedule: ['wait']}))).rejects.toThrow(InputError);
});

test('the Link header may preload what only an unused fallback holds', async () => {
  const tree = `<div><Text data={data} id="a" /><Suspense fallback={<link rel="stylesheet" href="a" precedence="p" />} /></div>`;
  const testCase = page(tree, {options: '{onHeaders() {}}', schedule: ['render prerender', 'resume']});
  expect(await outcome(testCase, {only: 'headers'})).toEqual(['same']);
});

test('a page with a form state is skipped by the renderers that take none', async () => {
  const options = "{formState: ['sent', 'k', 'save', 0]}";
  expect(await outcome(page('<p />', {options, schedule: ['render prerender']}))).toEqual([
    'skipped: a static render takes no formState',
  ]);
  expect(await outcome(page('<p />', {options, schedule: null}))).toEqual(['same']);
});
