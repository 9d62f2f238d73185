import {plural, subjectsPhrase, totalOf} from '../../../reports/words.js';
import type {RunPart, RunReport} from '../../runs/types.js';
import type {TargetName} from '../../case/types.js';

const MAX_NAMED_SHARDS = 20;

/** The runs that went into a report: itself, unless it was merged. */
export function partsOf(report: RunReport): RunPart[] {
  const {seed, subjects, shard, state, startedAt, warnings} = report;
  const targets = (Object.keys(report.targets) as TargetName[]).sort();
  return report.parts ?? [{seed, subjects, targets, shard, state, startedAt, warnings, cases: totalOf(report.counts)}];
}

function campaignOf({seed, subjects, targets}: RunPart): string {
  return `${targets.join(', ')} on ${subjectsPhrase(subjects, targets)}, seed ${seed}`;
}

/** Equal for two copies of one run, and for two tries at one shard. */
export function identityOf(part: RunPart): string {
  return `${campaignOf(part)} ${part.shard ? `${part.shard.index}/${part.shard.count}` : part.startedAt}`;
}

export function nameOf(part: RunPart): string {
  return part.shard
    ? `Shard ${part.shard.index}/${part.shard.count} (${campaignOf(part)})`
    : `The run (${campaignOf(part)})`;
}

/** One line for each campaign that lacks shards. */
export function missingShards(parts: readonly RunPart[]): string[] {
  const campaigns = new Map<string, {name: string; count: number; present: Set<number>}>();
  for (const part of parts) {
    if (!part.shard) continue;
    const [name, {index, count}] = [campaignOf(part), part.shard];
    const campaign = campaigns.get(`${name} ${count}`) ?? {name, count, present: new Set()};
    campaigns.set(`${name} ${count}`, campaign);
    campaign.present.add(index);
  }
  return [...campaigns.values()].flatMap(({name, count, present}) => {
    const missing: string[] = [];
    for (let index = 1; index <= count && missing.length < MAX_NAMED_SHARDS; index++) {
      if (!present.has(index)) missing.push(`${index}/${count}`);
    }
    const more = count - present.size - missing.length;
    const list = missing.join(', ') + (more > 0 ? ` and ${more} more` : '');
    return missing.length === 0
      ? []
      : [`${missing.length === 1 ? `Shard ${list} is` : `Shards ${list} are`} missing (${name}).`];
  });
}

export function cutShort(parts: readonly RunPart[]): string[] {
  return parts
    .filter(({state}) => state !== 'finished')
    .map(part => {
      const how = part.state === 'running' ? 'killed, or still runs' : 'interrupted';
      return `${nameOf(part)} was cut short after ${plural(part.cases, 'case')}: it was ${how}.`;
    });
}
