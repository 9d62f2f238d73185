import {installedReact} from '../../../standalone/script/packages.js';
import type {Bug} from '../../../standalone/script/types.js';
import {graphsOf} from '../../compiler/standalone/compare.js';
import {compareUnderSchedule} from '../scheduled.js';

export async function reproduce(bug: Bug): Promise<string[]> {
  const {build, strict, schedule = []} = bug;
  const [source, compiled] = graphsOf(bug);
  const {difference} = await compareUnderSchedule(
    [
      {graph: source, build, strict},
      {graph: compiled, build, strict},
    ],
    schedule,
    {react: installedReact(), enter() {}},
  );
  return difference ? [`${difference.message}\n${difference.detail}`] : [];
}
