import {expect, test} from 'vitest';
import {canary} from '../targets/compiler/testing/canary.js';
import {check, fixture, react} from '../targets/compiler/testing/cases.js';
import {reduceSuspect} from './reduce.js';

test('the cases on the way all fail, and come smallest first', async () => {
  const compiler = canary(code => code.replace('trigger', 'damaged'));
  const checker = {
    subjects: {compiler, react},
    entries: [],
    controlFor: () => undefined,
    check: (testCase, {only} = {}) => check(testCase, {compiler, only}),
  };
  const testCase = fixture(
    'function Component({a, b}) { const x = [a]; if (b) x.push(b); return <p title={x[0]}><i>{x}</i>{"trigger"}</p>; }',
    '{a: 1, b: 2}, {a: 3}',
  );
  const [difference] = (await checker.check(testCase)).differences;
  const {onTheWay} = await reduceSuspect(
    checker,
    {testCase, difference, passesOnControl: false, inBaseline: false, others: []},
    {},
  );
  expect(onTheWay.length).toBeGreaterThan(1);
  expect(onTheWay[0].source.length).toBeLessThan(onTheWay.at(-1).source.length);
  for (const each of onTheWay) expect((await checker.check(each)).verdict).toBe('differs');
});
