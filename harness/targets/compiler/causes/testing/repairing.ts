import {parseCase} from '../../../../case/parse.js';
import {printFile} from '../../../../case/print.js';
import type {Case} from '../../../../case/types.js';
import {guardLoops} from '../../../../execution/loop-guard.js';
import {loadGraph} from '../../../../execution/modules/graph.js';
import {loadBackend} from '../../../../subjects/backends/index.js';
import {resolveCompiler} from '../../../../subjects/resolve.js';
import type {Repair} from '../../../types.js';
import {traceText} from '../../compare.js';
import {Runner} from '../../runner.js';
import {requestFor} from '../../testing/cases.js';
import {programCauses} from '../index.js';

export const babel = await resolveCompiler('babel');
// Toolchains disagree on white space in JSX. The repairs follow Babel.
const lowering = await loadBackend(babel);

export function repaired(testCase: Case, repairs: readonly Repair[]): {testCase: Case; applied: string[]} {
  const file = parseCase(testCase);
  const applied = repairs.filter(repair => repair.apply(file)).map(({name}) => name);
  return {testCase: {...testCase, source: printFile(file)}, applied};
}

export function repairsNamed(names: readonly string[]): Repair[] {
  return programCauses.repairs.filter(({name}) => names.includes(name));
}

/** All that the oracle observes of a case without the compiler. */
export async function behaviourOf(testCase: Case): Promise<string> {
  const {settings} = requestFor(testCase);
  const runner = new Runner({settings, build: 'production', driver: 'harness/targets/compiler/driver.page.js'});
  const graph = guardLoops(
    await loadGraph({testCase, transform: (source, file) => lowering.lower(source, file), build: 'production'}),
  );
  const loops = {freeTurns: 0, maxTurns: 1_000_000, maxMilliseconds: 60_000};
  return traceText((await runner.run({graph, loops, build: 'production', strict: false})).trace);
}
