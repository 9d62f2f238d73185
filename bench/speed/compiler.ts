import path from 'node:path';
import {builtFile} from '../../harness/case/package-root.js';
import {timeCampaign, timeLockstep, timeNode} from './processes.js';
import {rate, seconds, type Measure, type Row} from './row.js';

const BABEL_CASES = 400;
/** More, so that start-up weighs about the same in both runs. */
const OXC_CASES = 1200;

/** Writes the programs that a campaign of so many cases checks, and gives a function that times the bare plugin on them. */
async function barePluginOn(cases: number, scratch: string): Promise<() => Promise<number>> {
  const programs = path.join(scratch, `programs-${cases}`);
  await timeLockstep('sample', 'compiler', '--seed', 1, '--runs', cases, '--out', programs);
  return async () => (await timeNode([builtFile('bench/speed/bare-plugin.js'), programs])).seconds;
}

export const measureCompiler: Measure = async scratch => {
  const againstBarePlugin = async (compiler: string, cases: number, atMost: number): Promise<Row> => {
    const bare = await (await barePluginOn(cases, scratch))();
    const ours = await timeCampaign(path.join(scratch, 'out'), '--runs', cases, '--jobs', 1, '--compiler', compiler);
    const measure = `${cases} cases on ${compiler}, one job, against the bare Babel plugin`;
    return {measure, ours: seconds(ours.seconds), baseline: seconds(bare), ratio: ours.seconds / bare, goal: {atMost}};
  };
  return [await againstBarePlugin('babel', BABEL_CASES, 1.6), await againstBarePlugin('oxc', OXC_CASES, 0.35)];
};

export const measureJobs: Measure = async scratch => {
  const barePlugin = await barePluginOn(BABEL_CASES, scratch);
  const campaign = async (jobs: number): Promise<number> =>
    (await timeCampaign(path.join(scratch, 'out'), '--runs', jobs * BABEL_CASES, '--jobs', jobs)).seconds;
  const twoAgainstOne = (measure: string, two: number, one: number): Row => ({
    measure,
    ours: rate((2 * BABEL_CASES) / two),
    baseline: rate(BABEL_CASES / one),
    ratio: (2 * one) / two,
  });
  const twoBare = Math.max(...(await Promise.all([barePlugin(), barePlugin()])));
  return [
    {...twoAgainstOne('Two jobs against one', await campaign(2), await campaign(1)), goal: {atLeast: 1.7}},
    twoAgainstOne('Two bare plugins against one: what this machine gives', twoBare, await barePlugin()),
  ];
};
