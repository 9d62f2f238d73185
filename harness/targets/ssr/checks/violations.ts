import {visible} from '../../../execution/text.js';
import type {Violation} from '../browser/types.js';
import {bufferedPlan} from '../plan.js';
import {plainFailure} from './page-diff.js';
import type {Failure, Scenario} from './types.js';

/** What the watchers of a scenario's pages saw for one check. A bug that several pages share has one symptom. */
export async function violationFailures({renders, plan}: Scenario, check: Violation['check']): Promise<Failure[]> {
  const site = await renders.site();
  if (!site) return [];
  const pages = {
    'a client render': await renders.clientRender(site),
    'a client render whose data came late': await renders.lateRender(site, plan),
    'the buffered page': await renders.visit(bufferedPlan(renders.entry.keys, plan)),
    'the streamed page': await renders.visit(plan),
  };
  return Object.entries(pages).flatMap(([name, page]) =>
    (page?.violations ?? [])
      .filter(violation => violation.check === check)
      .map(({symptom, detail}) => ({
        ...plainFailure(symptom, `in ${name}:\n${detail.split('\n').map(visible).join('\n')}`.trim()),
        message: `${symptom}, in ${name}`,
      })),
  );
}
