import {comparedProps} from './expectations.js';
import {valueFailure} from './failures.js';
import type {Check} from './types.js';

/** An object that is used in two places is still one object on the client. */
export const identity: Check = {
  name: 'identity',
  stage: 2,
  async run(scenario) {
    if ((await scenario.renders.inspection()).hasLooseElements) return [];
    const copied = (await comparedProps(scenario))?.copied;
    return copied ? [valueFailure('', copied)] : [];
  },
};
