import type {Call} from '../app/calls.js';
import {parseHtml, postsOf} from '../markup.js';
import {requireSoundCall} from '../validity.js';
import {Comparison} from '../values/compare.js';
import type {Picture} from '../values/types.js';
import {kindOfPart, needsAFile, partsOf} from '../values/walk.js';
import {visitsOf} from './expectations.js';
import {errorFailure, plainFailure, responseFailure, valueFailure} from './failures.js';
import {htmlFailure} from './html.js';
import type {Check, Failure, Scenario} from './types.js';
import {viewFailure} from './views.js';

/** Server functions get and return what they do in a direct render: after clicks, and when a form is posted before hydration. */
export const reply: Check = {
  name: 'reply',
  stage: 4,
  async run(scenario) {
    const failure = (await visitsOf(scenario)) && ((await clickFailure(scenario)) ?? (await postFailure(scenario)));
    return failure ? [failure] : [];
  },
};

export async function clickFailure(scenario: Scenario): Promise<Failure | undefined> {
  const {renders, plan} = scenario;
  const [direct, flight] = [await renders.directVisit(), await renders.flightVisit(plan)];
  const {temporaryReferences} = await renders.entry();
  for (const [index, expected] of direct.clicks.entries()) {
    const actual = flight.clicks[index];
    if (!actual) break;
    const failure =
      callsFailure('a call', expected.calls, actual.calls, temporaryReferences) ??
      (await viewFailure(scenario, 'the clicked page', expected.view, actual.view));
    if (failure) return failure;
  }
  // An error that no result shows may be that of an element, which the page shows or never renders.
  return flight.answers.map(answer => responseFailure(answer, () => true)).find(Boolean);
}

/** With `mayCopy`, a result may hold both the client's own object, as a temporary reference, and a copy of a part of it. */
function callsFailure(what: string, expected: Call[], actual: Call[], mayCopy = false): Failure | undefined {
  // A call whose arguments take time to encode may be overtaken.
  const [wanted = [], got = []] = [expected, actual].map(calls =>
    calls.toSorted((a, b) => a.name.localeCompare(b.name)),
  );
  const unheard = got.find(({args}) => !args);
  if (unheard) return unheardFailure(what, unheard);
  const [names, gotNames] = [wanted, got].map(calls => calls.map(({name}) => name).join(' '));
  if (names !== gotNames) return plainFailure(`${what} reaches other server functions`, `- ${names}\n+ ${gotNames}`);
  for (const [index, {name, args, result}] of wanted.entries()) {
    const failure =
      inReply(
        pictureFailure(`in the arguments of ${what}, `, `${name}: arguments`, args, got[index]?.args),
        got[index]?.fields,
      ) ?? pictureFailure(`in the result of ${what}, `, `${name}: result`, result, got[index]?.result, mayCopy);
    if (failure) return failure;
  }
  return undefined;
}

/** Arguments go through other code than props and results do, so their symptoms are their own. */
function inReply(failure?: Failure, fields?: number): Failure | undefined {
  const size = fields === undefined ? '' : `\n\nfields in the request: ${fields}`;
  return failure && {...failure, symptom: `in a reply, ${failure.symptom}`, detail: failure.detail + size};
}

function unheardFailure(what: string, {result}: Call): Failure {
  const digest = result?.shots[result.root as number]?.parts.find(([label]) => label === 'digest')?.[1];
  if (digest === undefined) return plainFailure(`${what} never reaches its server function`);
  const message = String(digest).replace(/^"digest of /, '');
  return errorFailure('a reply fails', {name: 'Error', message, digest: ''});
}

function pictureFailure(
  where: string,
  path: string,
  expected?: Picture,
  actual?: Picture,
  mayCopy = false,
): Failure | undefined {
  if (!expected || !actual) return undefined;
  const [a, b] = [expected, actual].map(settledOf) as [Picture, Picture];
  const comparison = new Comparison(expected.shots, actual.shots);
  // What a call returned is the root of its own response, so what it shares stays shared.
  const {changed, copied} =
    a !== expected && b !== actual
      ? comparison.compare(a.root, b.root, path)
      : comparison.compare(expected.root, actual.root, path);
  const mismatch = changed ?? (mayCopy ? undefined : copied);
  return mismatch && valueFailure(where, mismatch);
}

/** The value of a promise that was fulfilled. Any other picture stays as it is. */
function settledOf(picture: Picture): Picture {
  const {kind, text, parts = []} = picture.shots[picture.root as number] ?? {};
  return kind === 'promise' && text === 'done' && parts[0] ? {...picture, root: parts[0][1]} : picture;
}

async function postFailure({renders, plan}: Scenario): Promise<Failure | undefined> {
  const [{html: direct = ''}, {html: flight = ''}] = [await renders.direct(), await renders.throughFlight(plan)];
  // The browser flavour's client writes no such forms.
  if (plan.flavour === 'browser' || !direct.includes('$ACTION_')) return undefined;
  const posts = postsOf(parseHtml(flight));
  for (const [index, fields] of postsOf(parseHtml(direct)).entries()) {
    if (fields.length === 0) continue;
    const expected = await renders.directPost(fields);
    const [call] = expected.calls as [Call];
    requireSoundCall({...call, result: undefined}, false);
    if (!posts[index]?.length) {
      const given = partsOf(call.args as Picture);
      const hasFunction = given.map(kindOfPart).includes('server function');
      if (given.some(needsAFile) || (hasFunction && (await renders.inspection()).bindsAFile)) continue;
      return plainFailure('a form cannot be posted before hydration');
    }
    const actual = await renders.flightPost(plan, posts[index]);
    if (actual.error && actual.error.digest !== expected.error?.digest)
      return errorFailure('a reply fails', actual.error);
    const failure =
      callsFailure('a posted form', expected.calls, actual.calls) ??
      (Boolean(expected.page) === Boolean(actual.page)
        ? undefined
        : plainFailure('a posted form has another form state')) ??
      (expected.page && actual.page && htmlFailure('the HTML after a post', expected.page, actual.page));
    if (failure) return failure;
  }
  return undefined;
}
