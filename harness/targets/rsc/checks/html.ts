import {visible} from '../../../execution/text.js';
import type {Hint} from '../app/types.js';
import {parseHtml, probesIn} from '../markup.js';
import type {HtmlRender} from '../server/types.js';
import {isAborted} from './expectations.js';
import {pageFailure, plainFailure} from './failures.js';
import type {Check, Failure} from './types.js';

/** The all-ready HTML is that of a direct render, and every resource hint reaches the client. */
export const html: Check = {
  name: 'html',
  stage: 2,
  async run(scenario) {
    const {renders, plan} = scenario;
    const recording = await renders.recording(plan);
    if (recording.interrupted) return [];
    const flight = await renders.throughFlight(plan);
    const failure =
      htmlFailure('the HTML', await renders.direct(plan), flight) ??
      ((await isAborted(scenario)) ? undefined : hintFailure(recording.hints, flight.hints));
    return failure ? [failure] : [];
  },
};

export function htmlFailure(page: string, direct: HtmlRender, flight: HtmlRender): Failure | undefined {
  if (direct.html === undefined || flight.html === undefined) {
    if (direct.html === flight.html) return undefined;
    const detail = visible(`the shell throws: ${(direct.shellError ?? flight.shellError)?.message}`);
    const symptom = direct.html === undefined ? 'an error in the shell is lost' : 'an error escapes its boundary';
    return {...plainFailure(symptom, detail), evidence: symptom};
  }
  const failure = pageFailure(page, parseHtml(direct.html), parseHtml(flight.html), direct.errors.length > 0);
  const [expected, actual] = [direct, flight].map(render =>
    probesIn(render.html ?? '')
      .map(number => render.sightings[number]?.name)
      .join(' '),
  );
  if (failure || expected === actual) return failure;
  return plainFailure(`${page} comes from other client components`, `- ${expected}\n+ ${actual}`);
}

/** Flight sends the first hint for each resource, without its empty options. */
function hintFailure(given: Hint[], heard: Hint[]): Failure | undefined {
  const lost = given.find(hint => {
    const alike = given.filter(other => resourceOf(other) === resourceOf(hint)).map(textOf);
    return !heard.some(other => alike.includes(textOf(other)));
  });
  if (!lost) return undefined;
  const instead = heard.filter(([, href]) => href === lost[1]).map(hint => `\n+ ${textOf(hint)}`);
  return plainFailure('a resource hint is lost or changed', visible(`- ${textOf(lost)}`) + instead.join(''));
}

function resourceOf([code, href, second, options]: Hint): string {
  const {imageSrcSet, imageSizes} = Object(options) as Record<string, unknown>;
  if (code === 'L' && second === 'image' && imageSrcSet) return JSON.stringify([imageSrcSet, imageSizes]);
  return JSON.stringify([code, href, code === 'L' || code === 'C' ? second : null]);
}

function textOf(hint: Hint): string {
  const parts = hint.map(part => JSON.stringify(part ?? undefined, (_, value) => value ?? undefined) ?? '{}');
  return parts.join(' ').replace(/(?: \{\})+$/, '');
}
