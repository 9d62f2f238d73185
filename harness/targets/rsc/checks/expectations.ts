import {ABORT_DIGEST} from '../app/errors.js';
import type {NotedError} from '../app/types.js';
import type {Visit} from '../browser/visits.js';
import {probesIn} from '../markup.js';
import {settledAtAbort} from '../plan.js';
import {soundVisit} from '../validity.js';
import {Comparison} from '../values/compare.js';
import {compareSightings} from './failures.js';
import type {Scenario} from './types.js';

/** What a client reports for the rows that an aborted prerender leaves out. */
const CONNECTION_CLOSED = /^digest of (?:Connection closed\.|Minified React error #412;)/;

export async function isAborted({renders, plan}: Scenario): Promise<boolean> {
  return settledAtAbort(plan) !== undefined || (await renders.recording(plan)).interrupted;
}

/** Tells the digests that this scenario's abort explains. Undefined when it has none. */
export async function abortDigests(scenario: Scenario): Promise<((digest: string) => boolean) | undefined> {
  if (!(await isAborted(scenario))) return undefined;
  const halts = scenario.plan.modes.includes('prerender');
  return digest => digest === ABORT_DIGEST || (halts && CONNECTION_CLOSED.test(digest));
}

/** Tells the errors that the case itself throws, as the reference side or `more` has seen. */
export async function plannedErrors(
  scenario: Scenario,
  more: NotedError[] = [],
): Promise<(error: NotedError) => boolean> {
  const {renders} = scenario;
  const seen = [...(await renders.direct()).errors, ...more].map(({digest}) => digest);
  const digests = new Set([...(await renders.inspection()).digests, ...seen]);
  const isAbort = await abortDigests(scenario);
  return ({digest}) => digests.has(digest) || Boolean(isAbort?.(digest));
}

/** The props of the client components in the HTML, held to the direct render. Undefined when they cannot be paired. */
export async function comparedProps(scenario: Scenario): Promise<Comparison | undefined> {
  const {renders, plan} = scenario;
  if ((await renders.recording(plan)).interrupted) return undefined;
  const [direct, flight] = [await renders.direct(plan), await renders.throughFlight(plan)];
  const [expected = [], actual = []] = [direct, flight].map(({html = '', sightings}) =>
    probesIn(html).flatMap(number => sightings[number] ?? []),
  );
  const comparison = new Comparison(direct.shots, flight.shots, await abortDigests(scenario));
  return compareSightings(comparison, expected, actual) ? comparison : undefined;
}

/** Both pages in the browser. Undefined when there is no whole page to hydrate. */
export async function visitsOf(scenario: Scenario): Promise<[direct: Visit, flight: Visit] | undefined> {
  const {renders, plan} = scenario;
  if ((await isAborted(scenario)) || (await renders.direct()).html === undefined) return undefined;
  return [await soundVisit(renders), await renders.flightVisit(plan)];
}
