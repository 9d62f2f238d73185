// A corpus entry holds one spelling of its bug. These are further ones that its repair must cure.
import {expect, test} from 'vitest';
import {check, fixture} from '../testing/cases.js';
import {babel, repaired, repairsNamed} from './testing/repairing.js';

const SPELLINGS = [
  [
    'computed-negative-zero',
    'function useSame(x) { return x; } function Component({a}) { const list = [useSame(a % a)]; return <p>{list.map(x => 1 / x)}</p>; }',
    '{a: 1}, {a: -1}',
  ],
  [
    'read-left-behind',
    'function Component({a, ...rest}) { const x = []; return <p>{JSON.stringify(x, (rest, a?.p))}</p>; }',
    '{a: 0}',
  ],
  [
    'read-left-behind',
    'function Component() { let x = 0; const y = []; (() => x)(); x ^= 0; return <p>{y}</p>; }',
    '{}',
  ],
  [
    'overwritten-dependency',
    'function Component({a}) { return <p>{a ? 0 : (a = new Date(2).getTime())}</p>; }',
    '{a: 0}, {a: 2}',
  ],
  [
    'read-left-behind',
    'function Component({a, ...rest}) { rest = 0; return <p>{[0].map(() => <i>{(rest, a)}</i>)}</p>; }',
    '{a: 0}',
  ],
  [
    'mutation-in-comma',
    'function Component({a}) { const x = []; if (a) a = <p>{((x[0] = 0), 0) + 0}</p>; return x + a; }',
    '{a: 1}, {a: 1}',
  ],
  [
    'empty-try',
    'function Component({a}) { try { try { a.name; } catch { (0).p; } } catch {} return <p />; }',
    '{a: 0}',
  ],
  [
    'read-left-behind',
    'function Component({a, ...rest}) { const x = a?.p; return <p>{rest.b}{String(rest)}</p>; }',
    '{a: 0}',
  ],
  [
    'jump-under-branch',
    'function Component({a}) { let x = 1; if (a) { switch (-1) { case 0: return 0; default: x = 0; } } return <p>{x}</p>; }',
    '{a: 0}, {a: 1}',
  ],
  [
    'jump-under-branch',
    'function Component({a}) { let x = 0; let y = 0; while (a) { y = y - -1; if (y > 1) break; x = y; } return <p>{x}</p>; }',
    '{a: 0}, {a: 1}',
  ],
  ['read-left-behind', 'function Component({a, ...rest}) { return <div>{(rest.p, 0 ? [] : a)}</div>; }', '{a: 0}'],
  [
    'overwritten-dependency',
    'function f() { return 0; } function Component({a, b}) { const z = f(new Date(0), (a -= b)); return <p>{a}</p>; }',
    '{a: 2, b: 3}, {a: -1, b: 3}',
  ],
  ['assignment-as-dependency', 'function Component({a}) { return <p>{[...(a = a)]}</p>; }', '{a: [0]}'],
  ['empty-try', 'function Component({a}) { try { a.p; } catch { const {} = a?.q; } return <p />; }', '{a: 0}'],
  [
    'empty-try',
    'function Component() { try { try { const x = 0; } catch { const y = 0; } } catch {} return <p />; }',
    '{}',
  ],
];

test.each(SPELLINGS)('%s cures %s', async (name, code, renders) => {
  const testCase = fixture(code, renders);
  const repairs = repairsNamed([name]);
  const {differences} = await check(testCase, {compiler: babel});
  expect(differences.some(difference => repairs[0].explains(difference))).toBe(true);
  expect(await check(repaired(testCase, repairs).testCase, {compiler: babel})).toMatchObject({
    verdict: 'same',
    compilation: {declined: []},
  });
});
