import {createServer} from 'node:http';
import {afterAll, describe, expect, test} from 'vitest';
import {InputError} from '../../case/errors.js';
import {closeChromium, findChrome} from '../../execution/chromium.js';
import {inserting} from './testing/canary.js';
import {check, fixture} from './testing/cases.js';

const MARK = 'function mark() { return 1; }';
const chromium = await findChrome();
afterAll(closeChromium);

/** What a case can leave behind, and an expression that sees it. */
const LEFTOVERS = [
  ['globalThis.seen = 1', 'globalThis.seen'],
  ['Object.prototype.seen = 1', '({}).seen'],
  ['Array.prototype.findLast = null', '[].findLast === null'],
  ['Math.max = () => 0', 'Math.max(1) === 0'],
  ['Object.freeze(Math)', 'Object.isFrozen(Math)'],
  ['HTMLElement.prototype.seen = 1', 'document.body.seen'],
  ['document.title = "seen"', 'document.title'],
  ['document.body.append(document.createElement("hr"))', 'document.querySelector("hr")'],
  ['document.documentElement.lang = "seen"', 'document.documentElement.lang'],
  ['localStorage.seen = 1', 'localStorage.seen'],
  ['location.hash = "seen"', 'location.hash'],
  ['window.onclick = () => {}', 'window.onclick'],
  [
    'addEventListener("probe", event => event.preventDefault())',
    '!dispatchEvent(new Event("probe", {cancelable: true}))',
  ],
  ['setInterval(() => {}, 1)', 'setTimeout(() => {}) > 1'],
];

describe.each([
  ['jsdom', undefined],
  ['Chromium', chromium],
])('in %s', (_dom, chrome) => {
  test('a wrong value shows, lone surrogate and all', async () => {
    const testCase = fixture(`${MARK} function Component() { return <button onClick={() => console.log(mark())} />; }`);
    const {differences} = await check(testCase, {chrome, compiler: inserting('"\\ud83d"')});
    expect(differences[0].message).toBe('render 1, click 1: the log 1 became "\\ud83d"');
  });

  test.each(chrome ? LEFTOVERS.slice(0, 2) : LEFTOVERS)(
    '`%s` reaches neither the other side nor the next case',
    async (leave, see) => {
      const guard = `if (${see}) throw new Error('left over');`;
      const leaving = fixture(
        `${guard} function Component() { return <button onClick={() => { leave(); }} />; } function leave() { ${leave}; }`,
      );
      expect(await check(leaving, {chrome})).toMatchObject({verdict: 'same'});
      expect(await check(fixture(`${guard} function Component() { return <p />; }`), {chrome})).toMatchObject({
        verdict: 'same',
      });
    },
  );

  test('a click that submits a form or follows a link stays on the page', async () => {
    const testCase = fixture(
      `${MARK} function Component({a}) { return <form><button /><a href="/next"><button type="button" /></a>{a && mark()}</form>; }`,
      '{}, {a: 1}',
    );
    expect((await check(testCase, {chrome, compiler: inserting('2')})).differences[0].message).toMatch(/^render 2:/);
  });

  test('nothing reaches a server', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end()).on('connection', () => connections++);
    await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
    const address = `127.0.0.1:${server.address().port}`;
    const code = `import {useState} from 'react'; ${MARK}
      function connect(failed) {
        fetch('http://${address}').catch(failed);
        new WebSocket('ws://${address}').onerror = failed;
        const request = Object.assign(new XMLHttpRequest(), {onerror: failed});
        request.open('GET', 'http://${address}');
        request.send();
      }
      function Component() {
        const [failures, set] = useState(0);
        return <button onClick={() => connect(() => set(n => n + 1))}><img src="http://${address}" />{failures === 3 && mark()}</button>;
      }`;
    const {verdict} = await check(fixture(code), {chrome, compiler: inserting('2')});
    await new Promise(resolve => server.close(resolve));
    expect({verdict, connections}).toEqual({verdict: 'differs', connections: 0});
  });

  test('an endless loop in the source is invalid', async () => {
    const testCase = fixture('function Component() { while (true) try { for (;;); } catch {} }');
    expect(await check(testCase, {chrome, only: 'render'})).toMatchObject({
      verdict: 'invalid',
      reason: 'without the compiler, render 1 never ends',
    });
  });
});

test.each([
  ['throw new Error("at load"); function Component() {}', /does not load: Error: at load/],
  ['function Component() { try { process.exit(0); } catch {} return <p />; }', /exits the process/],
  [
    'import {useEffect, useState} from "react"; function Component() { const [, set] = useState(); useEffect(() => set({})); }',
    /never ends/,
  ],
  [
    'Array.prototype.push = Array.prototype.sort = null; function Component() { return <p />; }',
    /breaks built-in objects/,
  ],
  [
    'const now = lockstepHost.cpuMilliseconds, start = now(); while (now() === start); const Component = () => <p>{start}</p>;',
    /disagrees with itself/,
  ],
])('%s is invalid', async (code, reason) => {
  expect(await check(fixture(code))).toMatchObject({verdict: 'invalid', reason: expect.stringMatching(reason)});
  expect((await check(fixture('function Component() { return <p />; }'))).verdict).toBe('same');
});

test.each([
  ['a stack overflow', 'const dive = n => { console.log(n); dive(n + 1); }; dive(0);'],
  ['a long loop', 'let sum = 0; for (let i = 0; i < 3e6; i++) sum += i; console.log(sum);'],
  ['a flood of output', 'for (let i = 0; i < 2e4; i++) console.error(i), console.log(i);'],
])('%s is the same on both sides', async (_name, code) => {
  expect(
    (await check(fixture(`function Component() { return <button onClick={() => { ${code} }} />; }`))).verdict,
  ).toBe('same');
});

test('the end of a flood is still compared', async () => {
  const code = `${MARK} function Component() { return <button onClick={() => { for (let i = 0; i < 5000; i++) console.log(i); console.log(mark()); }} />; }`;
  expect((await check(fixture(code), {compiler: inserting('2')})).verdict).toBe('differs');
});

test.each([
  [fixture('const Component = 1;'), /unsaved\.jsx: FIXTURE_ENTRYPOINT\.fn must be a function/],
  [fixture('function Component() {}', '...Array(1001).fill({})'), /1001 entries; the limit is 1000$/],
  [fixture('function Component() {}', '', 'params: 1'), /params must be an array/],
  [fixture('import "./nowhere"; function Component() {}'), /cannot import '.\/nowhere'/],
])('bad input is refused in one line: %#', async (testCase, message) => {
  await expect(check(testCase)).rejects.toThrow(InputError);
  await expect(check(testCase)).rejects.toThrow(message);
});
