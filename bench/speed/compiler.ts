import path from 'node:path';
import {builtFile} from '../../harness/case/package-root.js';
import {timeCampaign, timeLockstep, timeNode, type Measured} from './processes.js';
import {rate, seconds, type Measure, type Row} from './row.js';

const BABEL_CASES = 400;
/** More, so that start-up weighs about the same in both runs. */
const OXC_CASES = 1200;

export const measureCompiler: Measure = async scratch => {
  const [programs, out] = [path.join(scratch, 'programs'), path.join(scratch, 'out')];
  await timeLockstep('sample', 'compiler', '--seed', 1, '--runs', BABEL_CASES, '--out', programs);
  const barePlugin = (): Promise<Measured> => timeNode([builtFile('bench/speed/bare-plugin.js'), programs]);
  const bare = await barePlugin();
  const twoBare = Math.max(...(await Promise.all([barePlugin(), barePlugin()])).map(each => each.seconds));
  const babel = await timeCampaign(out, '--runs', BABEL_CASES, '--jobs', 1);
  const oxc = await timeCampaign(out, '--runs', OXC_CASES, '--jobs', 1, '--compiler', 'oxc');
  const twoJobs = await timeCampaign(out, '--runs', 2 * BABEL_CASES, '--jobs', 2);
  const babelRate = BABEL_CASES / babel.seconds;
  const againstBabel = (measure: string, ownRate: number, atLeast: number): Row => ({
    measure,
    ours: rate(ownRate),
    baseline: rate(babelRate),
    ratio: ownRate / babelRate,
    goal: {atLeast},
  });
  return [
    {
      measure: 'Babel, one job, against the bare plugin',
      ours: seconds(babel.seconds),
      baseline: seconds(bare.seconds),
      ratio: babel.seconds / bare.seconds,
      goal: {atMost: 2},
    },
    againstBabel('oxc against Babel', OXC_CASES / oxc.seconds, 3),
    againstBabel('Two jobs against one', (2 * BABEL_CASES) / twoJobs.seconds, 1.7),
    {
      measure: 'Two bare plugins against one: what this machine gives',
      ours: rate((2 * BABEL_CASES) / twoBare),
      baseline: rate(BABEL_CASES / bare.seconds),
      ratio: (2 * bare.seconds) / twoBare,
    },
  ];
};
