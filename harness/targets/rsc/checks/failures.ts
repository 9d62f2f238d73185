import {firstLineOf} from '../../../case/errors.js';
import type {DomNode} from '../../../execution/in-page/snapshot.js';
import {visible} from '../../../execution/text.js';
import {gistOf} from '../../ssr/checks/errors.js';
import {distinct, listMismatch, treeFailure, treeMismatch} from '../../ssr/checks/page-diff.js';
import type {Sighting} from '../app/probes.js';
import type {NotedError} from '../app/types.js';
import {comparablePage} from '../markup.js';
import type {Comparison, ValueMismatch} from '../values/compare.js';
import type {FlightRecording} from '../wire/types.js';
import type {Failure} from './types.js';

const LEGEND: [string, string] = ['direct', 'through Flight'];
/** Production builds for the browser have only a number for these. One symptom should not depend on the build. */
const MINIFIED: Record<string, string> = {
  'React error 412': 'Connection closed.',
  'React error 441': 'An error occurred in the Server Components render.',
  'React error 570': 'Invalid reference.',
};

export function plainFailure(symptom: string, detail = symptom): Failure {
  return {symptom, message: symptom, detail, evidence: detail};
}

/** Says in the message where a failure showed. The symptom stays, since one cause shows in many places. */
export function placed(where: string, failure: Failure): Failure {
  return {...failure, message: where + failure.message};
}

export const HOOK_OUTSIDE_A_RENDER = 'a component runs where no hook works';

/** `what` says who met the error, as in `the Flight server fails`. */
export function errorFailure(what: string, error: NotedError): Failure {
  if (/^Cannot read properties of null \(reading 'use\w*'\)/.test(error.message))
    return plainFailure(`${what}: ${HOOK_OUTSIDE_A_RENDER}`, `+ ${error.name}: ${error.message}`);
  // The case's own code trips over a wrong value in many words.
  const gist = /^Cannot (?:read|destructure) propert|is not (?:iterable|a function)/.test(error.message)
    ? 'TypeError'
    : gistOf(error);
  const symptom = `${what}: ${MINIFIED[gist] ?? gist}`;
  return {...plainFailure(symptom, `+ ${visible(`${error.name}: ${firstLineOf(error.message)}`)}`), evidence: symptom};
}

/** `where` goes before the message, as in `on the hydrated page, `. */
export function valueFailure(where: string, {how, path, expected, actual}: ValueMismatch): Failure {
  const detail = `- ${LEGEND[0]}\n+ ${LEGEND[1]}\n\n${visible(path)}\n- ${expected}\n+ ${actual}`;
  const message = `${where}${how}: ${visible(path)}: ${expected} became ${actual}`;
  return {symptom: how, message, detail, expected, actual, evidence: detail};
}

/** Compares the props of the components of two pages. False when the pages show other components, so that none can be paired. */
export function compareSightings(comparison: Comparison, expected: Sighting[], actual: Sighting[]): boolean {
  if (expected.map(({name}) => name).join() !== actual.map(({name}) => name).join()) return false;
  expected.forEach(({name, props}, index) => comparison.compare(props, (actual[index] as Sighting).props, name));
  return true;
}

/** With `hasFailedParts`, a boundary failed, and how many of its hoisted tags were written before that depends on timing. */
export function pageFailure(
  page: string,
  direct: DomNode[],
  flight: DomNode[],
  hasFailedParts: boolean,
): Failure | undefined {
  const [expected, actual] = [comparablePage(direct), comparablePage(flight)];
  const mismatch =
    treeMismatch(expected.tree, actual.tree) ??
    (hasFailedParts
      ? undefined
      : (listMismatch('hoisted tags', [expected.hoisted, actual.hoisted]) ??
        listMismatch('resources', [distinct(expected.resources), actual.resources], () => true)));
  return mismatch && treeFailure(`${page} has other ${mismatch.what}`, LEGEND, mismatch);
}

/** What is wrong with one response of the Flight server, apart from its content. `isPlanned` knows the case's own errors. */
export function responseFailure(
  response: FlightRecording,
  isPlanned: (error: NotedError) => boolean,
): Failure | undefined {
  const [failed, uncaught] = [response.errors, response.uncaught].map(errors =>
    errors.find(error => !isPlanned(error)),
  );
  if (failed) return errorFailure('the Flight server fails', failed);
  if (uncaught) return errorFailure('the Flight server throws outside any callback', uncaught);
  if (response.faults[0]) return plainFailure(response.faults[0]);
  return response.endedAt === undefined ? plainFailure('the Flight stream never ends') : undefined;
}
