import {comparedProps} from './expectations.js';
import {valueFailure} from './failures.js';
import type {Check} from './types.js';

/** An object that is used in two places is still one object on the client. */
export const identity: Check = {
  name: 'identity',
  stage: 2,
  async run(scenario) {
    const {renders} = scenario;
    const copied = (await comparedProps(scenario))?.copied;
    if (copied && (await renders.inspection()).hasLooseElements) {
      renders.waivers.add('identity: an element stands where Flight may copy its props');
      return [];
    }
    return copied ? [valueFailure('', copied)] : [];
  },
};
