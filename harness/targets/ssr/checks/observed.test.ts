import {describe, expect, test} from 'vitest';
import {canaryReact} from '../testing/canary.js';
import {check, late, outcome, page, type PageOptions} from '../testing/cases.js';
import {WAIVERS} from './waivers.js';

const react = canaryReact();
const broken = (fault: string, jsx: string, {code = '', ...options}: PageOptions = {}) =>
  outcome(page(jsx, {build: 'production', code: `React.fault = {${fault}};\n${code}`, ...options}), {react});
const replacing = (from: string, to: string) =>
  `html: text => text.replaceAll(${JSON.stringify(from)}, ${JSON.stringify(to)})`;

describe('an excuse covers only the nodes concerned', () => {
  test('words in the source excuse nothing', async () => {
    const fault =
      'hydrate: (at, element, _, real) => { const root = real.createRoot(at); root.render(element); return root; }';
    expect(await broken(fault, '<p>Your booking ref, useEffect</p>')).toEqual([
      "hydration: the buffered page loses the server's nodes",
    ]);
  });

  test('suppressHydrationWarning', async () => {
    const jsx = '<main><time suppressHydrationWarning>{typeof window}</time><p title="t" /></main>';
    expect(await check(page(jsx))).toMatchObject({verdict: 'same', waived: [WAIVERS.suppressed]});
    expect(await broken(replacing('title="t"', 'title="u"'), jsx)).toEqual([
      'hydration: the buffered page ends with other attributes than a client render',
    ]);
  });

  test.each([
    [{resources: "{a: 'A', b: {reject: 'no'}}"}],
    [{resources: "{a: 'A', b: 'B'}", schedule: ['pipe', 'settle a', 'abort']}],
    [{resources: "{a: 'A', b: 'B'}", schedule: ['pipe', 'settle a', 'disconnect']}],
  ])('a boundary that did not fail is still compared %#', async options => {
    const jsx = `<main>${late('<p>late</p>')}${late('<i />', 'b')}</main>`;
    const fault = "html: text => text.includes('<div hidden') ? text.replace('>late<', '>later<') : text";
    expect(await broken('', jsx, options)).toEqual(['same']);
    expect(await broken(fault, jsx, options)).toContain('dom: the streamed page has other nodes');
  });

  test('state that is taken from a prop when its component is mounted late', async () => {
    const code = 'const First = ({round}) => <b>{React.useState(round)[0]}</b>;';
    const testCase = page(`<main>${late('<First round={data.round} />')}</main>`, {
      code,
      schedule: ['pipe', 'hydrate', 'update'],
    });
    expect(await check(testCase)).toMatchObject({verdict: 'same', waived: [WAIVERS['mounted late']]});
  });

  test('an error that only the client throws, in a boundary that then suspends', async () => {
    const code = `class Guard extends React.Component {
      static getDerivedStateFromError = () => ({failed: true});
      render() { return this.state?.failed ? 'caught' : this.props.children; }
    }
    function Fails() { if (typeof document !== 'undefined') throw new Error('broken'); return <p />; }`;
    const jsx = '<main><Suspense><Guard><Fails /></Guard><Wait data={data} id="a"><i /></Wait></Suspense></main>';
    expect(await outcome(page(jsx, {code, schedule: ['hydrate late']}))).toEqual(['same']);
  });

  test('a click that races an effect is replayed as a race', async () => {
    const code = `function Racing() {
      const [count, setCount] = React.useState(0);
      React.useEffect(() => React.startTransition(() => setCount(5)), []);
      return <button onClick={() => setCount(count + 1)}>{count}</button>;
    }`;
    const result = await check(page('<main><Racing /></main>', {code, schedule: ['pipe', 'hydrate', 'click 1']}));
    expect([result.verdict, result.waived]).toEqual(['same', undefined]);
  });
});

describe('what the user did before hydration', () => {
  const code = `function Form() {
    const [count, add] = React.useActionState(old => old + 1, 0);
    return <form action={add}><q onMouseEnter={() => React.startTransition(add)} /><input />{count}</form>;
  }`;
  const jsx = `<main>${late('<Form />')}</main>`;

  test.each([
    ['submit 1', 'submission'],
    ['hover 1', 'hover'],
  ])('%s must be replayed', async (step, noun) => {
    const schedule = ['pipe', 'settle a', 'hydrate late', step];
    expect(await broken("skips: 'retryIfBlockedOn'", jsx, {code, schedule})).toEqual([
      `hydration: the streamed page mishandles an early ${noun}`,
    ]);
  });

  test('typed text must stay', async () => {
    const fault =
      "hydrate: (at, ...rest) => ((at.querySelector('input').value = ''), rest.pop().hydrateRoot(at, ...rest))";
    expect(await broken(fault, jsx, {code, schedule: ['pipe', 'settle a', 'type 1 Bern']})).toEqual([
      'hydration: the streamed page mishandles an early keystroke',
    ]);
  });
});

describe('invariants and order catch what a client render shares', () => {
  const code = `import {createPortal} from 'react-dom';
    const Count = React.createContext(0);
    function More({data}) {
      const [more, setMore] = React.useState(false);
      return <button onClick={() => setMore(true)}>{more && data.read('b')}</button>;
    }
    function Toast() {
      const [mounted, setMounted] = React.useState(false);
      React.useEffect(() => setMounted(true), []);
      return <p>{mounted && createPortal(<aside />, document.body)}</p>;
    }
    const reader = <p><Count.Consumer>{count => count}</Count.Consumer></p>;`;
  const options = {code, resources: '{a: 1, b: 2}', schedule: ['pipe', 'settle a b', 'hydrate late', 'click 1']};

  test.each([
    ['hideOrUnhideDehydratedBoundary', late('<i />'), "the server's HTML shows beside a fallback"],
    ['hideOrUnhideNearestPortals', '<Toast />', 'a portal shows beside a fallback'],
  ])('%s', async (skipped, content, symptom) => {
    const jsx = `<main><Suspense><More data={data} />${content}</Suspense></main>`;
    expect(await broken('', jsx, options)).toEqual(['same']);
    expect(await broken(`skips: '${skipped}'`, jsx, options)).toEqual([`invariants: ${symptom}`]);
  });

  test('a stale context', async () => {
    expect(
      await broken("skips: 'propagateContextChanges'", '<Count value={data.round}>{reader}</Count>', {code}),
    ).toEqual(['invariants: a context has a stale value']);
  });

  test('a render that is never woken', async () => {
    const found = await broken("skips: 'attachPingListener'", '<p><Text data={data} id="a" /><b /></p>', {
      schedule: ['hydrate late'],
    });
    expect(found).toContain('order: a render whose data came late ends with other nodes than a client render');
    expect(found).toContain('invariants: work that is ready waits for another update');
  });
});

describe('resources, nonces and headers', () => {
  const sheet = (name: string) => `<link rel="stylesheet" href="/${name}.css" precedence="${name}" />`;
  const sheets = `<html><head>${sheet('low')}</head><body>${late(`${sheet('high')}<p />`)}</body></html>`;

  test.each([
    ['insertBefore(a,c.nextSibling)', 'insertBefore(a,c)', 'has stylesheets out of their order of precedence'],
    ['Promise.all(b)', 'Promise.all([])', 'shows content before its stylesheet'],
  ])('%s as %s', async (from, to, symptom) => {
    expect(await broken(replacing(from, to), sheets, {schedule: ['hold styles']})).toEqual([`resources: ${symptom}`]);
  });

  const code = `import {preload} from 'react-dom';
    const Font = () => preload('/a,"b".woff', {as: 'font', referrerPolicy: 'origin'});`;

  test('a hint that loses an attribute on the server', async () => {
    expect(await broken(replacing(' referrerPolicy="origin"', ''), '<p><Font /></p>', {code})).toEqual([
      'resources: a hint has other attributes on the server than on the client',
    ]);
  });

  test('a script without the nonce', async () => {
    const options = `{nonce: 'n"'}`;
    expect(await broken('', `<main>${late('<p />')}</main>`, {options})).toEqual(['same']);
    expect(await broken('options: () => ({nonce: undefined})', `<main>${late('<p />')}</main>`, {options})).toEqual([
      'nonce: an inline script lacks the nonce',
    ]);
  });

  test('the Link header says what the tags did, on Node and Web streams', async () => {
    const options = {code, options: '{onHeaders() {}}'};
    expect(await broken('', '<p><Font /></p>', {...options, schedule: ['render readable']})).toEqual(['same']);
    const fault =
      "options: o => o.onHeaders && {onHeaders: ({Link}) => o.onHeaders({Link: Link.replace(/; referrer.*/, '')})}";
    expect(await broken(fault, '<p><Font /></p>', options)).toEqual([
      'headers: the Link header does not say what the tags that it replaces do',
    ]);
  });
});

test("a component can abort the render through the page's own signal", async () => {
  const code = `const controller = new AbortController();
    function Impatient({data}) { try { return data.read('a'); } catch (pending) { controller.abort(); throw pending; } }`;
  const testCase = page('<p><Suspense><Impatient data={data} /></Suspense></p>', {
    code,
    options: '{signal: controller.signal}',
  });
  const {verdict, artifacts} = await check(testCase, {artifacts: true});
  expect([verdict, artifacts?.['streamed.html']]).toEqual(['same', expect.stringContaining('<!--$!-->')]);
});
