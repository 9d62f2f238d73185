import {firstLineOf} from '../../../case/errors.js';
import {visible} from '../../../execution/text.js';
import {gistOf} from './errors.js';
import {plainFailure} from './page-diff.js';
import type {Check, Failure, Scenario} from './types.js';
import {violationFailures} from './violations.js';

/** What must hold of every page after every commit, even of a client render. `browser/in-page/invariants.ts` has the rules. */
export const invariants: Check = {
  name: 'invariants',
  async run(scenario) {
    return [...(await crashFailures(scenario)), ...(await violationFailures(scenario, 'invariants'))];
  },
};

/** `hydration` passes over the errors that a client render has too, as the page's own. These are React's. */
async function crashFailures({renders, plan}: Scenario): Promise<Failure[]> {
  const site = await renders.site();
  if (!site) return [];
  const pages = [await renders.clientRender(site), await renders.lateRender(site, plan)];
  const crash = pages.flatMap(page => (page ? [...page.errors, ...page.laterErrors] : [])).find(({isCrash}) => isCrash);
  if (!crash) return [];
  const symptom = `React crashes in a client render: ${gistOf(crash)}`;
  return [{...plainFailure(symptom, visible(firstLineOf(crash.message))), evidence: symptom}];
}
