import {isMismatch} from '../../ssr/checks/hydration-errors.js';
import type {PageView} from '../browser/types.js';
import type {Visit} from '../browser/visits.js';
import {Comparison} from '../values/compare.js';
import {plannedErrors} from './expectations.js';
import {compareSightings, errorFailure, pageFailure, placed, plainFailure, valueFailure} from './failures.js';
import type {Failure, Scenario} from './types.js';

export function viewsOf({hydrated, clicks, refreshed}: Visit): PageView[] {
  return [hydrated, ...clicks.map(({view}) => view), refreshed];
}

/** Holds a live page to the direct one at the same moment. `page` names it, as in `the hydrated page`. */
export async function viewFailure(
  scenario: Scenario,
  page: string,
  direct: PageView,
  flight: PageView,
): Promise<Failure | undefined> {
  if (!flight.quiet) return plainFailure(`${page} never comes to rest`);
  const ownErrors = viewsOf(await scenario.renders.directVisit()).flatMap(({errors}) => errors);
  // A call whose result is an element that throws fails as a whole. Whether a call should fail is for its result to tell.
  const {answers} = await scenario.renders.flightVisit(scenario.plan);
  const isPlanned = await plannedErrors(scenario, [...ownErrors, ...answers.flatMap(({errors}) => errors)]);
  const error = flight.errors.find(each => !isPlanned(each));
  if (error && isMismatch({...error, kind: 'recoverable'})) return {...errorFailure(page, error), ...mismatchOf(page)};
  if (error) return placed(`on ${page}, `, errorFailure('the render fails', error));
  const comparison = new Comparison(direct.shots, flight.shots);
  const arePaired = compareSightings(comparison, direct.mounted, flight.mounted);
  const {hasLooseElements} = await scenario.renders.inspection();
  // The direct page runs a server component once for both places, and so shares values that Flight may make twice.
  const {rendersTwice} = await scenario.renders.direct();
  const mismatch = comparison.changed ?? (hasLooseElements || rendersTwice ? undefined : comparison.copied);
  if (mismatch) return valueFailure(`on ${page}, `, mismatch);
  const names = [direct, flight].map(({mounted}) => mounted.map(({name}) => name).join(' '));
  return (
    pageFailure(page, direct.tree, flight.tree, ownErrors.length > 0) ??
    (arePaired ? undefined : plainFailure(`${page} has other client components`, `- ${names[0]}\n+ ${names[1]}`))
  );
}

function mismatchOf(page: string): Pick<Failure, 'symptom' | 'message' | 'evidence'> {
  const symptom = `${page} does not match the server's HTML`;
  return {symptom, message: symptom, evidence: symptom};
}
