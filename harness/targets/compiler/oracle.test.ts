import {describe, expect, test} from 'vitest';
import {resolveCompiler} from '../../subjects/resolve.js';
import {SYMPTOMS} from './symptoms.js';
import {canary, inserting, wrapSubject} from './testing/canary.js';
import {check, fixture} from './testing/cases.js';

const MARK =
  "import {useEffect, useState} from 'react'; import {createPortal} from 'react-dom'; function mark() { return 1; }";
const neverRecomputes = code =>
  code.replaceAll(/\$\[(\d+)\] !== \w+/g, '$[$1] === Symbol.for("react.memo_cache_sentinel")');

/** One program per place where a value can be observed. */
const SINKS = [
  ['text', 'render', 'return <p>{VALUE}</p>;'],
  ['an attribute', 'render', 'return <p title={VALUE} />;'],
  ['a live value', 'render', 'return <select value={VALUE} readOnly><option>1</option><option>2</option></select>;'],
  ['a portal', 'render', 'return createPortal(<p>{VALUE}</p>, document.body);'],
  ['the head', 'render', 'return <meta name="a" content={VALUE} />;'],
  ['a returned value', 'render', '"use memo"; return new Map([[0, [VALUE]]]);'],
  ['a handler', 'handler', 'return <button onClick={() => console.log(VALUE)} />;'],
  ['state', 'handler', 'const [n, set] = useState(0); return <button onClick={() => set(VALUE)}>{n}</button>;'],
  [
    'a timer',
    'handler',
    'const [n, set] = useState(0); return <button onClick={() => setTimeout(() => set(VALUE), 9e6)}>{n}</button>;',
  ],
  ['an async handler', 'effect', 'return <button onClick={async () => { await 0; console.log(VALUE); }} />;'],
  ['an effect', 'effect', 'useEffect(() => console.log(VALUE)); return null;'],
  ['a clean-up', 'effect', 'useEffect(() => () => console.log(VALUE)); return null;'],
];

describe.each(SINKS)('what shows in %s', (_name, checkName, body) => {
  const program = value =>
    fixture(`${MARK} function Component({a}) { ${body.replace('VALUE', value)} }`, '{a: 1}, {a: 2}');

  test('is the same under a sound compiler', async () => {
    expect((await check(program('a * mark()'))).verdict).toBe('same');
  });

  test('is a wrong value when the code is wrong', async () => {
    const {differences} = await check(program('mark()'), {compiler: inserting('2')});
    expect(differences).toMatchObject([{check: checkName, symptom: SYMPTOMS.wrongValue}]);
  });

  test('is a stale cache when the cache never misses', async () => {
    const {differences} = await check(program('a'), {compiler: canary(neverRecomputes)});
    expect(differences).toMatchObject([{check: checkName, symptom: SYMPTOMS.staleCache}]);
  });
});

describe('symptoms', () => {
  const inRender = `${MARK} function Component({a}) { return <p>{a.b}{mark()}</p>; }`;
  const inHandler = `${MARK} function Component({a}) { return <button onClick={() => [mark(), a.b]} />; }`;

  test.each([
    [inRender, '{a: 1}', 'missing', SYMPTOMS.referenceError],
    [inHandler, '{a: 1}', 'missing', SYMPTOMS.referenceError],
    [inRender, '{a: 1}', 'null.b', SYMPTOMS.extraThrow],
    [inHandler, '{a: 1}', 'null.b', SYMPTOMS.extraThrow],
    [inHandler, '{a: 1}', 'Promise.reject(1)', SYMPTOMS.extraThrow],
    [inHandler, '{a: null}', 'Array(-1)', SYMPTOMS.otherThrow],
    [inRender, '{a: 1}', '(() => { for (;;) try { while (true); } catch {} })()', SYMPTOMS.neverEnds],
    [inRender, '{a: 1}', '(function again() { again(); })()', SYMPTOMS.extraThrow],
    [inRender, '{a: 1}', 'process.exit()', 'compiled code exits the process'],
  ])('$3, from $2', async (code, renders, inserted, symptom) => {
    expect((await check(fixture(code, renders), {compiler: inserting(inserted)})).differences).toMatchObject([
      {symptom},
    ]);
  });

  test('a swallowed throw', async () => {
    const compiler = canary(code => code.replaceAll('a.b', 'a?.b'));
    const {differences} = await check(fixture(inRender, '{a: null}'), {compiler});
    expect(differences).toMatchObject([
      {symptom: SYMPTOMS.swallowedThrow, message: 'render 1: a thrown TypeError became no error'},
    ]);
  });

  test('a cached value that is mutated', async () => {
    const code = 'function Component({a}) { const list = [0]; list.push(a); return <p>{list.join()}</p>; }';
    const compiler = canary(code => code.replace('list = [0]', 'list = $[9] ??= [0]').replace(/_c\(\d+\)/, '_c(9)'));
    const {differences} = await check(fixture(code, '{a: 1}, {a: 2}'), {compiler});
    expect(differences).toMatchObject([{symptom: SYMPTOMS.mutatedCache, message: 'render 2: "0,2" became "0,1,2"'}]);
  });
});

describe('a difference', () => {
  const testCase = fixture(
    `${MARK} function Component({a}) { return <div><i /><p>{a ? mark() : 0}</p></div>; }`,
    '{a: 0}, {a: 1}',
  );

  test('says where and what, and comes with the compiled code', async () => {
    const {differences, artifacts} = await check(testCase, {compiler: inserting('2'), artifacts: true});
    expect(differences[0].message).toBe('render 2: "1" became "2"');
    expect(differences[0].detail).toBe(
      ['  <div>', '    ...', '    <p>', '-     1', '+     2', '    </p>', '  </div>'].join('\n'),
    );
    expect(artifacts['compiled.js']).toContain('react/compiler-runtime');
  });

  test('has a fingerprint that covers what follows it too', async () => {
    const twice = fixture(`${MARK} function Component({a}) { return <p>{mark() + a}</p>; }`, '{a: 0}, {a: 1}');
    const fingerprintWith = async code => (await check(twice, {compiler: inserting(code)})).differences[0].fingerprint;
    expect(await fingerprintWith('2')).toBe(await fingerprintWith('1 + 1'));
    expect(await fingerprintWith('2')).not.toBe(await fingerprintWith('2 + a'));
  });

  test('is not there with the compiler off', async () => {
    expect((await check(testCase, {compiler: inserting('2'), compilerOff: true})).verdict).toBe('same');
  });
});

describe('checks of the output', () => {
  const testCase = fixture('function Component({a}) { return <p>{a}</p>; }');

  test('crash', async () => {
    const compiler = canary(() => {
      throw new Error('no block `bb7` at 12');
    });
    const [difference] = (await check(testCase, {compiler})).differences;
    expect(difference).toMatchObject({
      check: 'crash',
      symptom: 'the compiler throws: no block _ at N',
      conclusive: true,
    });
  });

  test.each([
    code => `${code} let twice; let twice;`,
    code => code.replace('return', 'return return'),
    code => `${code} }`,
  ])('syntax: %s', async damage => {
    expect((await check(testCase, {compiler: canary(damage)})).differences).toMatchObject([{check: 'syntax'}]);
  });

  test('syntax, where Babel prints a tree that cannot be parsed', async () => {
    const compiler = wrapSubject(
      await resolveCompiler('babel'),
      `exports.default = () => ({visitor: {ReturnStatement({node}) { node.argument = {type: 'Identifier', name: 'if'}; }}});`,
    );
    const {differences, artifacts} = await check(testCase, {compiler, artifacts: true});
    expect(differences).toMatchObject([{check: 'syntax', detail: expect.stringContaining('+ return if;')}]);
    expect(artifacts['compiled.js']).toContain('return if;');
  });

  test('determinism, on a sample of cases and whenever it is asked for', async () => {
    const compiler = canary(code => `${code}// ${Math.random()}`);
    expect((await check(testCase, {compiler, only: 'determinism'})).differences).toMatchObject([
      {check: 'determinism'},
    ]);
    let caught = 0;
    for (let index = 0; index < 100; index++) {
      caught += (await check({...testCase, source: `${testCase.source}// ${index}`}, {compiler})).differences.length;
    }
    expect(caught).toBeGreaterThan(0);
    expect(caught).toBeLessThan(20);
  });

  test('bailout, only when asked', async () => {
    const compiler = await resolveCompiler('babel');
    const compilerOptions = {environment: {throwUnknownException__testonly: true}};
    expect((await check(testCase, {compiler, compilerOptions})).verdict).toBe('same');
    const {differences} = await check(testCase, {compiler, compilerOptions, bailouts: true});
    expect(differences).toMatchObject([
      {check: 'bailout', symptom: 'internal error: Error: unexpected error', conclusive: true},
    ]);
  });
});
