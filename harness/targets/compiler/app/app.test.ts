import {expect, test} from 'vitest';
import {writeApp} from '../../../commands/audit/testing/app.js';
import {readApp} from '../../../execution/app/read-app.js';
import {resolveReact} from '../../../subjects/resolve.js';
import {install} from '../../../subjects/install.js';
import {checkCompiler} from '../oracle.js';
import {inserting} from '../testing/canary.js';
import {check, fixture, requestFor} from '../testing/cases.js';

/** A case in an app of these files. */
async function inApp(files, code, rest = '') {
  const root = writeApp(files);
  return [{...fixture(code, '{}, {}', `isComponent: true, ${rest}`), path: `${root}/case.jsx`}, await readApp(root)];
}

const CLOCK = `import {useEffect, useState} from 'react';
function Component() {
  const [, redraw] = useState(0);
  useEffect(() => { const timer = setInterval(() => redraw(n => n + 1), 1000); return () => clearInterval(timer); }, []);
  return <time title={import.meta.env.VITE_KEY}>{new Date().toISOString()}</time>;
}`;

test('time moves with the timers, except in a case that was saved without an app', async () => {
  const [testCase, app] = await inApp({'.env': 'VITE_KEY=top-secret'}, CLOCK);
  const saved = recorded => ({...testCase, source: `// @lockstep 1 @recorded ${recorded}\n${testCase.source}`});

  const result = await check(saved('{"app":"./"}'), {app});
  expect(result.differences[0].message).toMatch(/12:00:11.*became.*12:00:10/);
  expect(result.differences[0].detail).toContain('$VITE_KEY');
  expect(JSON.stringify(result)).not.toContain('top-secret');
  expect((await check(saved('{"react":"19.3.1"}'), {app})).verdict).toBe('same');
});

test('an effect that the compiler runs less often does not shift the time', async () => {
  const code = `import {useEffect, useState} from 'react';
    function Component() {
      const [time, setTime] = useState(0);
      const options = {};
      useEffect(() => { setTimeout(() => options, 300_000); }, [options]);
      return <button onClick={() => setTime(Date.now())}>{time}</button>;
    }`;
  const [testCase, app] = await inApp({}, code);
  expect(await check(testCase, {app})).toMatchObject({verdict: 'same', compilation: {memoized: true}});
});

test('a part that only the source mounts anew does not differ by its id alone', async () => {
  const code = `import {useId} from 'react';
    const Field = () => <input id={useId()} />;
    const Table = ({columns: [{Cell}]}) => <Cell />;
    function Component() { return <Table columns={[{Cell: () => <Field />}]} />; }`;
  const [testCase, app] = await inApp({}, code);
  expect(await check(testCase, {app})).toMatchObject({verdict: 'same', compilation: {memoized: true}});
});

test('requests are answered in the page, by MSW handlers and by answers, also under a top-level await', async () => {
  const files = {
    'settings.js': 'export const {unit} = await new Promise(done => setTimeout(done, 50, {unit: "kg"}));',
    'handlers.js': `import {delay, http, HttpResponse} from 'msw';
      export default [http.post('/api/orders/:id', async ({params, request}) => {
        await delay(500);
        return HttpResponse.json({id: params.id, ...(await request.json())}, {status: 201});
      })];`,
  };
  const code = `import {useEffect} from 'react'; import handlers from './handlers.js'; import {unit} from './settings.js';
    function mark() {}
    async function ask() {
      const reply = await fetch('/api/orders/7', {method: 'POST', body: '{"n": 2}'});
      const order = await reply.json();
      const request = new XMLHttpRequest();
      request.open('GET', '/api/v2/users/3?all');
      await new Promise(done => { request.onload = done; request.send(); });
      const lost = await fetch('/nobody').catch(error => error.name);
      return [reply.status, order.id, order.n, unit, request.responseText, lost].join();
    }
    function Component() {
      useEffect(() => { ask().then(text => { if (text === '201,7,2,kg,["Ada"],TypeError') mark(); }); }, []);
      return <p />;
    }`;
  const [testCase, app] = await inApp(files, code, `handlers, answers: {'GET /users/:id': ['Ada'], 'PUT /nobody': 1}`);
  const result = await check(testCase, {app, compiler: inserting('console.log("answered")')});

  expect(result.differences[0].message).toContain('answered');
  expect(result.activity.unanswered).toEqual(['GET /nobody']);
});

test('`fill` gives every field of a form a valid value', async () => {
  const code = `function mark() {}
    function Component() {
      const send = ({target: form}) => { if (form.checkValidity() && form.elements.a.value === form.elements.b.value) mark(); };
      return <form onSubmit={send}>
        <input required type="email" /><input required type="url" /><input required type="number" min="50" max="60" />
        <input required type="date" /><input required type="checkbox" /><input required type="radio" name="r" />
        <input required type="password" name="a" pattern=".{8,}" /><input required placeholder="Password again" name="b" />
        <label>ZIP code <input required pattern="[0-9]{5,6}" /></label><textarea required />
        <select required><option value="">none</option><option>one</option></select>
      </form>;
    }`;
  const [testCase, app] = await inApp({}, code, 'events: [[{submit: 0}, {fill: 0}], [{submit: 0}]]');
  const {differences} = await check(testCase, {app, compiler: inserting('console.log("valid")')});
  expect(differences[0].message).toMatch(/^render 2, submit.*valid/);
});

test("an app's React 17 runs compiled code through react-compiler-runtime", async () => {
  const [testCase, app] = await inApp({}, CLOCK);
  const request = requestFor(testCase, {app});
  request.settings.subjects.react = await resolveReact(undefined, await install(['react', 'react-dom'], '17.0.2'));

  expect(request.settings.subjects.react.version).toBe('17.0.2');
  expect((await checkCompiler(request, () => {})).differences[0].message).toMatch(/12:00:11.*became.*12:00:10/);
});
