import {inBacklogOrder} from '../../runs/backlog.js';
import type {BacklogEntry, Comparison, Finding, RunReport} from '../../runs/types.js';

export interface FromRun<Part> {
  part: Part;
  /** The run folder that holds its files. */
  folder: string;
}

/** One comparison for each campaign. It is good only if all its shards are there, and each of them is. */
export function joinedComparisons(reports: readonly RunReport[], hasGaps: boolean): FromRun<Comparison>[] {
  const campaigns = new Map<string, FromRun<Comparison>[]>();
  for (const {since = [], out} of reports) {
    for (const part of since) {
      const key = JSON.stringify([part.targets.toSorted(), part.subjects.versions]);
      campaigns.set(key, [...(campaigns.get(key) ?? []), {part, folder: out}]);
    }
  }
  return [...campaigns.values()].map(shards => {
    // A shard that missed the history took the night for the first.
    const {part, folder} = shards.find(shard => shard.part.older) ?? (shards[0] as FromRun<Comparison>);
    const isGood = part.older
      ? !hasGaps && shards.every(shard => shard.part.isGood && shard.part.older)
      : shards.some(shard => shard.part.isGood);
    return {part: {...part, isGood}, folder};
  });
}

/** Every shard carries the whole backlog, so its entries are joined and not added up. */
export function joinedBacklog(
  reports: readonly RunReport[],
  open: readonly Finding[],
): Pick<RunReport, 'backlog' | 'closed'> {
  const byId = <Item extends {id: string}>(items: Item[]): Item[] => [
    ...new Map(items.map(item => [item.id, item])).values(),
  ];
  const allClosed = reports.flatMap(({closed = []}) => closed);
  // One shard that still has a regression keeps it open.
  const closed = byId(allClosed).filter(({id}) => !open.some(finding => finding.regression && finding.id === id));
  const isOpen = ({id}: BacklogEntry): boolean => !closed.some(each => !each.regression && each.id === id);
  const entries = reports.flatMap(({backlog = []}) => backlog).sort((a, b) => a.hits - b.hits);
  return {backlog: inBacklogOrder(byId(entries).filter(isOpen)), closed};
}
