import {isUserStep, type PlannedStep} from '../plan.js';
import type {Tab} from './tab.js';
import type {Behaviour, ClientApp, Violation} from './types.js';

export type LateRender = Behaviour & {violations: Violation[]};

/** A client render that has to wait for its data, and is used meanwhile. `steps` are those of `lateRenderSteps`. */
export async function playLateRender(tab: Tab, site: ClientApp, steps: PlannedStep[]): Promise<LateRender> {
  for (const step of steps) {
    if (step.kind === 'hydrate') await tab.call('render', site, step);
    else if (step.kind === 'supply') await tab.call('supply', step.keys);
    else if (step.kind === 'update') await tab.call('update', step.transition);
    else if (isUserStep(step)) await tab.call('act', step, []);
    await tab.call('idle');
  }
  const behaviour = await tab.call('finish', site);
  return {...behaviour, violations: (await tab.call('faults')).violations};
}
