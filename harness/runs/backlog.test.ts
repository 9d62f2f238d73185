import {expect, test} from 'vitest';
import {aFinding} from '../../reports/testing/fixtures.js';
import {component} from '../case/testing/folder.js';
import {addToBacklog, backlogEntryOf} from './backlog.js';

const [MONDAY, TUESDAY] = ['2026-01-05T02:00:00.000Z', '2026-01-06T02:00:00.000Z'];

function discovery(id, features, body, night = MONDAY, changes = {}) {
  const signature = {target: 'compiler', symptom: 'stale', features};
  return backlogEntryOf(aFinding({id, signature, source: component(body), hits: 1, ...changes}), night);
}

test('one cause is one entry, with its simplest case and all its hits', async () => {
  const larger = await discovery('aa', ['branch', 'loop'], 'for (const x of a) if (x) return x;', MONDAY, {hits: 2});
  const smaller = await discovery('bb', ['branch'], 'return a ? 1 : 2;', TUESDAY, {hits: 3});
  const other = await discovery('cc', ['try'], 'try { return a.b; } catch {}', TUESDAY);
  expect(addToBacklog([larger], [smaller, other])).toMatchObject([
    {id: 'bb', hits: 5, nights: 2, firstSeenOn: MONDAY, lastSeenOn: TUESDAY},
    {id: 'cc', hits: 1, nights: 1},
  ]);
});

test('everyday code comes first, however often odd code was hit', async () => {
  const entries = await Promise.all([
    discovery('aa', ['label'], 'out: do { if (a) break out; } while (a); return a;', MONDAY, {hits: 50}),
    discovery('bb', ['comma'], 'return (a.b, a);', MONDAY, {hits: 9}),
    discovery('cc', ['branch'], 'return a?.b ? <p /> : null;'),
    discovery('dd', ['cut off'], 'return a;', MONDAY, {hits: 99, shrunk: false}),
  ]);
  expect(addToBacklog([], entries).map(({id, unusual}) => [id, unusual.length > 0])).toEqual([
    ['cc', false],
    ['bb', true],
    ['aa', true],
    ['dd', false],
  ]);
});
