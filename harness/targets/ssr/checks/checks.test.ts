import {describe, expect, test} from 'vitest';
import {canaryReact} from '../testing/canary.js';
import {check, late, outcome, page, type PageOptions} from '../testing/cases.js';

const react = canaryReact();
const PAGE = `<main>${late('<p title="t">late</p><Counter />')}</main>`;
const LATE_TEXT = '<p><Text data={data} id="a" /></p>';
const NEEDLESS = 'separators: needless text separators depend on what suspended';

const broken = (fault: string, jsx = PAGE, options: PageOptions = {}) =>
  page(jsx, {code: `React.fault = {${fault}};`, ...options});
const outcomeOf = (...args: Parameters<typeof broken>) => outcome(broken(...args), {react});
const inLateChunks = (from: string, to: string) =>
  `html: text => text.includes('<div hidden') ? text.replace(${JSON.stringify(from)}, () => ${JSON.stringify(to)}) : text`;

test('the canary passes while it has no fault', async () => {
  expect(await outcomeOf('')).toEqual(['same']);
});

describe('encoding', () => {
  test('a byte that is not UTF-8', async () => {
    const fault = 'destination: to => ({end: () => (to.write(Uint8Array.of(0xe2)), to.end())})';
    expect(await outcomeOf(fault)).toContain('encoding: the bytes are not valid UTF-8');
  });

  test('NUL is conclusive only as padding before a wide character, and fails no other check', async () => {
    const differencesOf = async (text: string) =>
      (await check(broken(`html: text => text.replace('${text}', '\\0${text}')`, '<p>é x</p>'), {react})).differences;
    expect(await differencesOf('é')).toMatchObject([{check: 'encoding', conclusive: true}]);
    expect(await differencesOf('x')).toMatchObject([{check: 'encoding', conclusive: false}]);
  });
});

describe('protocol', () => {
  test.each([
    ['destination: () => ({end() {}})', 'the stream never ends, though all is ready'],
    ['options: o => ({onAllReady: () => (o.onAllReady(), o.onAllReady())})', 'onAllReady is called more than once'],
    ["destination: to => ({end: () => (to.end(), to.write(''))})", 'bytes are written after the end'],
    [
      inLateChunks('$RC("B:0"', '$RC(null.id'),
      "an inline script throws TypeError: Cannot read properties of null (reading 'id')",
    ],
  ])('%s', async (fault, symptom) => {
    expect(await outcomeOf(fault)).toContain(`protocol: ${symptom}`);
  });

  test('a lost drain shows under backpressure alone', async () => {
    const fault = 'destination: () => ({on() {}})';
    const two = `<main>${late('<p>{"x".repeat(5000)}</p>')}${late('<p />', 'b')}</main>`;
    const resources = '{a: 1, b: 2}';
    expect(await outcomeOf(fault, two, {resources})).toEqual(['same']);
    expect(await outcomeOf(fault, two, {resources, schedule: ['backpressure 1']})).toEqual([
      'protocol: the stream never ends, though all is ready',
    ]);
  });

  test('an error in the shell must happen on both sides', async () => {
    const fault = 'options: o => o.progressiveChunkSize ? {} : {onShellError: o.onShellReady}';
    expect(await outcomeOf(fault, LATE_TEXT, {resources: "{a: {reject: 'no'}}", schedule: ['settle a']})).toContain(
      'protocol: an error in the shell is lost when its data is late',
    );
  });
});

describe('dom', () => {
  test.each([
    ['>late<', '>later<', 'the streamed page has other nodes'],
    ['title="t"', 'title="u"', 'the streamed page has other attributes'],
    ['$RC("B:0","S:0")', '', 'a fallback stays on the streamed page'],
    ['<div hidden', '<meta name="x"/><div hidden', 'the streamed page has other hoisted tags'],
    ['<div hidden', '<div hidden id="S:9">x</div><div hidden', 'hidden content is left on the streamed page'],
  ])('%s as %s', async (from, to, symptom) => {
    expect((await outcomeOf(inLateChunks(from, to)))[0]).toBe(`dom: ${symptom}`);
  });

  test('a late style that never arrives', async () => {
    const jsx = `<main>${late('<style href="s" precedence="p">{"b{top:0}"}</style>')}</main>`;
    expect((await outcomeOf(inLateChunks('b{top:0}', ''), jsx))[0]).toBe('dom: the streamed page has other resources');
  });

  test('the detail is a tree with the lines that differ', async () => {
    const {differences} = await check(broken(inLateChunks('>late<', '>later<')), {react, only: 'dom'});
    expect(differences).toHaveLength(1);
    expect(differences[0]?.detail).toMatch(/<p title="t">\n- +late\n\+ +later\n/);
  });
});

describe('hydration', () => {
  test.each(['development', 'production'])('a mismatch has one symptom, in %s too', async build => {
    expect(await outcomeOf(inLateChunks('>late<', '>later<'), PAGE, {build})).toContain(
      'hydration: the streamed page hydrates with a mismatch',
    );
  });

  test.each([
    ['hydrate: (at, element, _, real) => real.createRoot(at).render(element)', "loses the server's nodes"],
    ['hydrate() {}', 'responds to clicks otherwise than a client render'],
    [`html: text => text.replace('title="t"', 'title="u"')`, 'hydrates with an attribute mismatch'],
  ])('%s', async (fault, symptom) => {
    expect(await outcomeOf(fault)).toEqual([`hydration: the buffered page ${symptom}`]);
  });

  test('production React keeps a wrong attribute without a word', async () => {
    expect(
      await outcomeOf(`html: text => text.replace('title="t"', 'title="u"')`, PAGE, {build: 'production'}),
    ).toEqual(['hydration: the buffered page ends with other attributes than a client render']);
  });

  test('a click that React could have heard must count', async () => {
    const fault = 'hydrate: (at, element, options, real) => setTimeout(() => real.hydrateRoot(at, element, options))';
    expect(await outcomeOf(fault, PAGE, {schedule: ['pipe', 'settle a', 'hydrate', 'click 1']})).toContain(
      'hydration: the streamed page mishandles an early click',
    );
  });

  test('a boundary may be left to the client only when the server failed', async () => {
    const resources = "{a: {reject: 'no'}}";
    expect(await outcomeOf('', PAGE, {resources})).toEqual(['same']);
    expect(await outcomeOf('options: () => ({onError() {}})', PAGE, {resources})).toContain(
      'hydration: the buffered page hydrates with a boundary that the server never finished',
    );
  });
});

describe('bytes and separators', () => {
  test('one schedule, two streams', async () => {
    const fault = 'html: text => text + `<!--${(React.count = (React.count ?? 0) + 1)}-->`';
    expect(await outcomeOf(fault)).toContain('bytes: one schedule gives two different streams');
  });

  test('Node and Web streams', async () => {
    expect(await outcomeOf("html: text => text + '<!--node-->'", PAGE, {schedule: ['render readable']})).toEqual([
      'bytes: Node and Web streams disagree',
    ]);
  });

  test('a needless separator is conclusive, and masks no other difference in bytes', async () => {
    expect((await check(broken('', LATE_TEXT), {react})).differences).toMatchObject([
      {check: 'separators', conclusive: true},
    ]);
    expect(await outcomeOf("html: text => text.replace('<!-- -->', '<!-- --><!--x-->')", LATE_TEXT)).toEqual([
      'bytes: all-ready output depends on what suspended',
    ]);
  });

  test('a separator between two texts is not the known bug', async () => {
    const testCase = broken(
      "html: text => text.replace('A<!-- -->', '<!-- -->A')",
      '<p>x<b />y<Text data={data} id="a" /></p>',
    );
    const inside = broken("html: text => text.replace('AB<!-- -->', 'A<!-- -->B')", LATE_TEXT, {
      resources: "{a: 'AB'}",
    });
    expect(await outcome(testCase, {react, only: 'separators'})).toEqual([NEEDLESS]);
    const [difference] = (await check(inside, {react, only: 'separators'})).differences;
    expect(difference?.symptom).toBe('whether two texts are kept apart depends on what suspended');
    expect(difference?.conclusive).toBeUndefined();
  });

  test('a fingerprint is the same in another folder, and not for another failure', async () => {
    const fingerprintOf = async (testCase: ReturnType<typeof page>, options = {}) =>
      (await check(testCase, options)).differences[0]?.fingerprint;
    const mismatch = page('<p>{typeof window}</p>');
    expect(await fingerprintOf(mismatch, {react})).toBe(await fingerprintOf(mismatch));
    const [one, other] = ['>x<', '>y<'].map(to => broken(inLateChunks('>late<', to)));
    expect(await fingerprintOf(one!, {react})).not.toBe(await fingerprintOf(other!, {react}));
  });
});
