import type {Mounted} from '../browser/types.js';
import type {Visit} from '../browser/visits.js';
import {refuse} from '../validity.js';
import type {FlightRecording} from '../wire/types.js';
import {plannedErrors, visitsOf} from './expectations.js';
import {placed, plainFailure, responseFailure} from './failures.js';
import type {Check, Failure} from './types.js';
import {viewFailure, viewsOf} from './views.js';

/** A refresh gives the page of a direct one. It keeps the state that a direct one keeps, and more only under the same keys. */
export const state: Check = {
  name: 'state',
  stage: 5,
  async run(scenario) {
    const visits = await visitsOf(scenario);
    if (!visits) return [];
    const [direct, flight] = visits;
    const onServer = responseFailure(flight.second as FlightRecording, await plannedErrors(scenario));
    if (onServer) return [placed('in a refresh, ', onServer)];
    // React may drop or double such children in an update.
    if ((await scenario.renders.inspection()).repeatsKey) refuse('two elements of a list have the same key');
    const {failure, keepsMore} = compareOrigins(direct, flight);
    // State that only Flight keeps may rightly show on the page, and in the props that client components pass on.
    const found =
      failure ??
      (keepsMore ? undefined : await viewFailure(scenario, 'the refreshed page', direct.refreshed, flight.refreshed));
    return found ? [found] : [];
  },
};

/** For each component of the refreshed page, its place on the page before, or -1 when it is new. */
function originsOf(visit: Visit): {before: Mounted[]; origins: number[]} {
  const before = viewsOf(visit).at(-2)?.mounted ?? [];
  return {
    before,
    origins: visit.refreshed.mounted.map(({instance}) => before.findIndex(old => old.instance === instance)),
  };
}

function compareOrigins(direct: Visit, flight: Visit): {failure?: Failure; keepsMore?: boolean} {
  const [{before, origins: expected}, {origins: actual}] = [originsOf(direct), originsOf(flight)];
  const after = direct.refreshed.mounted;
  if (after.map(({name}) => name).join() !== flight.refreshed.mounted.map(({name}) => name).join()) return {};
  let keepsMore = false;
  for (const [index, {name, keys, wrapping}] of after.entries()) {
    const [should, does] = [before[expected[index] as number], before[actual[index] as number]];
    if (should === does) continue;
    if (should && should.wrapping !== wrapping)
      refuse('a refresh changes how a slot is wrapped, which Flight may reset');
    if (!should && does?.keys === keys) {
      keepsMore = true;
      continue;
    }
    const symptom = does ? 'a refresh gives a component the state of another' : "a refresh resets a component's state";
    const origin = (old?: Mounted): string =>
      old ? `the state of component ${before.indexOf(old) + 1} before` : 'new state';
    return {
      failure: plainFailure(
        symptom,
        `component ${index + 1} of the refreshed page, ${name}, has\n- ${origin(should)}\n+ ${origin(does)}`,
      ),
    };
  }
  return {keepsMore};
}
