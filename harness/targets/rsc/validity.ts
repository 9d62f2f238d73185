// The rules of a case. Each is judged on the reference side alone, so a broken Flight can never make a case invalid.
import {firstLineOf} from '../../case/errors.js';
import {isMismatch} from '../ssr/checks/hydration-errors.js';
import {CannotCheck} from '../ssr/page-renders.js';
import type {Call} from './app/calls.js';
import {isAccident} from './app/errors.js';
import type {NotedError} from './app/types.js';
import type {Visit} from './browser/visits.js';
import type {Renders} from './renders.js';
import {ELEMENT, hasNoPath, type Picture, type Shot} from './values/types.js';
import {isPending, kindOfPart, partsOf} from './values/walk.js';

const INVALID_NESTING = /^In HTML, |cannot contain a nested|Cannot render a <|Cannot render <|Cannot render nested/;
const NEVER_SENT = /^(?:plain function|class instance|local symbol)$/;
/** The client sends these only as temporary references. */
const NEVER_REPLIED = new RegExp(`${NEVER_SENT.source}|^(?:${ELEMENT}|client function|Error|Symbol\\.for\\(.*)$`, 's');

export function refuse(reason: string): never {
  throw new CannotCheck('invalid', reason);
}

function refuseAccidents(where: string, errors: NotedError[]): void {
  const accident = errors.find(isAccident);
  if (accident) refuse(`${where} throws: ${firstLineOf(accident.message)}`);
}

export async function requireSoundTree(renders: Renders): Promise<void> {
  const {fault, digests} = await renders.inspection();
  if (fault) refuse(fault);
  const {html, shellError, errors} = await renders.direct();
  refuseAccidents('the direct render', errors);
  // React's own complaints, such as of an object as a child, are plain errors that no server component threw.
  const complaint = errors.find(
    ({digest, message}) => !digests.includes(digest) && /React|^Element type|void element|`/.test(message),
  );
  if (complaint) refuse(`the direct render throws: ${firstLineOf(complaint.message)}`);
  if (html === undefined && !shellError) refuse('the direct render never ends');
}

export async function soundVisit(renders: Renders): Promise<Visit> {
  const visit = await renders.directVisit();
  const views = [visit.hydrated, ...visit.clicks.map(({view}) => view), visit.refreshed];
  if (views.some(({quiet}) => !quiet)) refuse('the direct render never comes to rest');
  if (visit.hydrated.warnings.some(format => INVALID_NESTING.test(format))) refuse('its HTML nesting is invalid');
  if (visit.hydrated.errors.some(error => isMismatch({...error, kind: 'recoverable'})))
    refuse('the direct render does not hydrate');
  refuseAccidents(
    'in the browser, the direct render',
    views.flatMap(({errors}) => errors),
  );
  if (visit.refreshed.shots.some(({kind}) => kind === 'used up')) refuse('a stream or an iterator is read twice');
  const {temporaryReferences} = await renders.entry();
  for (const call of visit.clicks.flatMap(({calls}) => calls)) requireSoundCall(call, temporaryReferences);
  return visit;
}

export function requireSoundCall({name, args, result}: Call, hasTemporaryReferences: boolean): void {
  const [given, returned] = [args, result].map(picture => (picture ? partsOf(picture) : [])) as [Shot[], Shot[]];
  if ([...given, ...returned].some(part => kindOfPart(part) === 'used up'))
    refuse(`${name} gets or returns a stream that was read before`);
  if ([...given, ...returned].some(isPending)) refuse(`${name} gets or returns something that never ends`);
  if (given.some(({kind, text}) => text === 'failed' && kind !== 'Blob'))
    refuse(`${name} gets something that fails, and so is never called`);
  // A temporary reference needs a path from the arguments to its value.
  const sentWhole = hasTemporaryReferences ? partsOf(args as Picture, hasNoPath) : given;
  const unsent = sentWhole.map(kindOfPart).find(kind => NEVER_REPLIED.test(kind));
  if (unsent)
    refuse(`${name} gets ${unsent.startsWith('Symbol') ? 'a symbol' : `a ${unsent}`}, which Flight refuses by design`);
  const references = hasTemporaryReferences ? given.map(kindOfPart) : [];
  const unreturned = returned.map(kindOfPart).find(kind => NEVER_SENT.test(kind) && !references.includes(kind));
  if (unreturned) refuse(`${name} returns a ${unreturned}, which Flight refuses by design`);
}
