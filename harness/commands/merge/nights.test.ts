import {expect, test} from 'vitest';
import {aBacklogEntry, aComparison, aFinding, aReport} from '../../../reports/testing/fixtures.js';
import {groupFindings} from '../../runs/grouping.js';
import {joinedBacklog, joinedComparisons} from './nights.js';

const shard = changes => aReport({since: [aComparison(undefined, changes)]});
const areGood = (reports, hasGaps) => joinedComparisons(reports, hasGaps).map(({part}) => part.isGood);

test('subjects pass as good only when every shard is there, compared, and found no regression', () => {
  expect(areGood([shard({}), shard({})], false)).toEqual([true]);
  expect(areGood([shard({}), shard({})], true)).toEqual([false]);
  expect(areGood([shard({}), shard({isGood: false})], false)).toEqual([false]);
  expect(areGood([shard({older: undefined}), shard({})], false)).toEqual([false]);
  // The first night has nothing better to hand on.
  expect(areGood([shard({older: undefined})], true)).toEqual([true]);
});

test('the backlog is not counted once per shard, and a regression that one shard still has is not closed', () => {
  const [kept, fixed] = [aBacklogEntry({id: 'aa'}), aBacklogEntry({id: 'bb'})];
  const closed = [
    {id: 'bb', regression: false, why: 'fixed'},
    {id: 'cc', regression: true, why: 'fixed'},
  ];
  const reports = [aReport({backlog: [kept, fixed]}), aReport({backlog: [kept], closed})];
  expect(joinedBacklog(reports, [aFinding({id: 'cc', regression: true})])).toEqual({
    backlog: [kept],
    closed: [closed[0]],
  });
});

test('a regression is not joined with a discovery that looks the same, and an open one keeps its case', () => {
  const open = aFinding({id: 'aa', regression: true, hits: 0, firstSeenOn: '2026-01-01', source: 'a longer case'});
  const tonight = aFinding({id: 'bb', regression: true, hits: 2, source: 'short'});
  expect(groupFindings([aFinding({id: 'cc', regression: false}), tonight, open, open])).toMatchObject([
    {id: 'aa', hits: 2, firstSeenAfter: tonight.firstSeenAfter},
    {id: 'cc', hits: 9},
  ]);
});
