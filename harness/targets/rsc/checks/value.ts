import {comparedProps} from './expectations.js';
import {valueFailure} from './failures.js';
import type {Check} from './types.js';

/** The client components of the final page got the props that they get in a direct render. */
export const value: Check = {
  name: 'value',
  stage: 2,
  async run(scenario) {
    const changed = (await comparedProps(scenario))?.changed;
    return changed ? [valueFailure('', changed)] : [];
  },
};
