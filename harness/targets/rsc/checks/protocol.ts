import {isPending, partsOf} from '../values/walk.js';
import {plannedErrors} from './expectations.js';
import {errorFailure, plainFailure, responseFailure} from './failures.js';
import type {Check, Failure, Scenario} from './types.js';

/** The Flight stream and the render of its root both end, with no error but the case's own. */
export const protocol: Check = {
  name: 'protocol',
  stage: 1,
  async run(scenario) {
    const failure = await firstFailure(scenario);
    return failure ? [failure] : [];
  },
};

async function firstFailure(scenario: Scenario): Promise<Failure | undefined> {
  const {renders, plan} = scenario;
  const isPlanned = await plannedErrors(scenario);
  const recording = await renders.recording(plan);
  const onServer = responseFailure(recording, isPlanned);
  if (onServer) return onServer;
  const {html, shellError, errors, uncaught, sightings, shots} = await renders.throughFlight(plan);
  const [failed, thrown] = [errors, uncaught].map(list => list.find(error => !isPlanned(error)));
  if (thrown) return errorFailure('the Flight client throws outside any callback', thrown);
  if (failed) return errorFailure('the render fails', failed);
  if (html === undefined && !shellError) return plainFailure('the render never ends');
  // Such a render has no reference, but nothing may be left waiting.
  const waits = recording.interrupted && sightings.some(({props}) => partsOf({root: props, shots}).some(isPending));
  return waits ? plainFailure('a promise or a stream never ends after an abort') : undefined;
}
