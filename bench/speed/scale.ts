import path from 'node:path';
import {readRunFolder} from '../../harness/runs/saved-run.js';
import {RunFolder} from '../../harness/runs/run-folder.js';
import {timeCampaign, timeLockstep, type Measured} from './processes.js';
import {seconds, type Measure, type Row} from './row.js';

const CASES = 400;
const ENTRIES = 30;
const SHARDS = 4;

function tenfold(what: string, once: Measured, tenTimes: Measured): Row {
  const ratio = tenTimes.seconds / once.seconds;
  const measure = `Ten times the ${what}`;
  return {measure, ours: seconds(tenTimes.seconds), baseline: seconds(once.seconds), ratio, goal: {atMost: 11}};
}

export const measureScale: Measure = async scratch => {
  const at = (name: string): string => path.join(scratch, name);
  const campaign = (cases: number): Promise<Measured> =>
    timeCampaign(at(`run-${cases}`), '--runs', cases, '--jobs', 1, '--compiler', 'oxc');

  async function corpus(entries: number): Promise<Measured> {
    const folder = at(`corpus-${entries}`);
    await timeLockstep('sample', 'compiler', '--seed', 1, '--runs', entries, '--out', folder);
    return timeLockstep('corpus', 'run', '--corpus', folder, '--no-shipped-corpus', '--compiler', 'oxc', '--jobs', 1);
  }

  /** Merging is measured, so each shard is a copy of one real run. */
  function merge(count: number): Promise<Measured> {
    const run = readRunFolder(at(`run-${CASES}`));
    const shards = Array.from({length: count}, (_, index) => {
      const folder = new RunFolder(at(`shard-${index + 1}-of-${count}`));
      const findings = run.findings.map(finding => ({...finding, file: folder.caseFileFor(finding.id, '.jsx')}));
      for (const finding of findings) folder.saveFinding(finding);
      folder.saveProgress({...run, findings, shard: {index: index + 1, count}});
      folder.close();
      return folder.directory;
    });
    return timeLockstep('report', ...shards, '--out', at(`merged-${count}`));
  }

  const [once, tenTimes] = [await campaign(CASES), await campaign(10 * CASES)];
  const megabytes = ({peakChildBytes}: Measured): string => `${Math.round(peakChildBytes / 2 ** 20)} MB`;
  return [
    tenfold('cases', once, tenTimes),
    {
      measure: "Ten times the cases: a child's peak memory",
      ours: megabytes(tenTimes),
      baseline: megabytes(once),
      ratio: tenTimes.peakChildBytes / once.peakChildBytes,
      goal: {atMost: 1.25},
    },
    tenfold('corpus entries', await corpus(ENTRIES), await corpus(10 * ENTRIES)),
    tenfold('shards', await merge(SHARDS), await merge(10 * SHARDS)),
  ];
};
