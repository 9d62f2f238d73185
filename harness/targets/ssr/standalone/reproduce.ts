import {graphOf} from '../../../standalone/script/graph.js';
import {installedReact} from '../../../standalone/script/packages.js';
import type {Bug} from '../../../standalone/script/types.js';
import {findFailures} from '../differences.js';
import {planOf} from '../plan.js';
import {PageRenders} from '../page-renders.js';

export async function reproduce({source, file, build, strict, check, schedule = []}: Bug): Promise<string[]> {
  const renders = new PageRenders({
    app: {graph: graphOf(source, file), build, strict},
    react: installedReact(),
    enter() {},
  });
  const plan = planOf(schedule, renders.entry.keys);
  const groups = await findFailures([{renders, plan, hydrates: check !== 'protocol'}], check);
  return groups.map(({failure}) => `${failure.message}\n${failure.detail}`);
}
