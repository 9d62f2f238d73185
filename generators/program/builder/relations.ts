import {BORROWED, isCallable, isCollection, present, type Region, type Type} from './types.js';

function partsOf(type: Type): Type[] {
  if (isCollection(type)) return [type.item];
  if (type.kind === 'object') return Object.values(type.fields);
  if (type.kind === 'nullable') return [type.inner];
  if (type.kind === 'function') return [type.returns, ...type.params];
  if (type.kind === 'handler') return type.params;
  return type.kind === 'setter' ? [type.state] : [];
}

export function ownerOf(type: Type): Region | undefined {
  return 'owner' in type && type.owner?.open ? type.owner : undefined;
}

/** The open regions that a value of this type can reach. */
export function regionsOf(type: Type): Region[] {
  const owner = ownerOf(type);
  const inner = partsOf(type).flatMap(regionsOf);
  return owner ? [owner, ...inner] : inner;
}

export function isShared(type: Type): boolean {
  return !ownerOf(type) && partsOf(type).every(isShared);
}

/** Holds no function and no element, so its value can be printed in full. */
export function isData(type: Type): boolean {
  return !isCallable(type) && type.kind !== 'node' && partsOf(type).every(isData);
}

/** Whether a value of type `actual` may stand where `wanted` is asked for. */
export function fits(actual: Type, wanted: Type): boolean {
  if (wanted.kind === 'unknown') return isData(actual) && isShared(actual);
  if (wanted.kind === 'nullable') return isSame(present(actual), wanted.inner);
  return isSame(actual, wanted);
}

// No widening below the top: a write through the wider alias would break the narrower one.
function isSame(actual: Type, wanted: Type): boolean {
  if (actual.kind !== wanted.kind || (actual.kind === 'function' && actual.mutates)) return false;
  if (ownerOf(wanted) !== BORROWED && ownerOf(wanted) !== ownerOf(actual)) return false;
  if (keysOf(actual) !== keysOf(wanted)) return false;
  const [ours, theirs] = [partsOf(actual), partsOf(wanted)];
  return ours.length === theirs.length && ours.every((part, index) => isSame(part, theirs[index] as Type));
}

function keysOf(type: Type): string {
  return type.kind === 'object' ? Object.keys(type.fields).join() : '';
}
