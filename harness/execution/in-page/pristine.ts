// Taken now, because a case may replace them.
const {defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys} = Reflect;
const {is} = Object;

const LANGUAGE_GLOBALS = `Object Function Array String Number Boolean Symbol BigInt Math JSON Reflect Promise RegExp Date
  Map Set WeakMap WeakSet Error TypeError RangeError ReferenceError SyntaxError Intl`;
const DOM_GLOBALS = `console performance navigator crypto document Event EventTarget Node Element HTMLElement
  HTMLButtonElement HTMLInputElement CharacterData Text Document`;

interface Original {
  object: object;
  prototype: object | null;
  extensible: boolean;
  keys: PropertyKey[];
  descriptors: PropertyDescriptor[];
}

/**
 * Notes the state of the globals, their prototypes and `others`. The result tells whether all are as they were,
 * and puts back what it can, so that our own code can finish in a page that must then be thrown away.
 */
export function watchGlobals(others: object[]): () => boolean {
  const named = `${LANGUAGE_GLOBALS} ${DOM_GLOBALS}`.split(/\s+/).map(name => Reflect.get(globalThis, name));
  const iterators = [[].values(), new Map().values(), new Set().values(), ''[Symbol.iterator]()].map(getPrototypeOf);
  const objects = [globalThis, ...named, ...named.map(value => value?.prototype), ...iterators, ...others];
  const originals = [...objects, getPrototypeOf(iterators[0] as object)].filter(Boolean).map(originalOf);
  return () => {
    let pristine = true;
    // No iterators or array methods here: they may be what was changed.
    for (let index = 0; index < originals.length; index++) {
      const original = originals[index] as Original;
      if (isUnchanged(original)) continue;
      pristine = false;
      restore(original);
    }
    return pristine;
  };
}

function originalOf(object: object): Original {
  const keys = ownKeys(object);
  const descriptors = keys.map(key => Object.setPrototypeOf(getOwnPropertyDescriptor(object, key), null));
  return {object, prototype: getPrototypeOf(object), extensible: isExtensible(object), keys, descriptors};
}

function isUnchanged({object, prototype, extensible, keys, descriptors}: Original): boolean {
  if (getPrototypeOf(object) !== prototype || isExtensible(object) !== extensible) return false;
  if (ownKeys(object).length !== keys.length) return false;
  for (let index = 0; index < keys.length; index++) {
    const before = descriptors[index] as PropertyDescriptor;
    if (!isAsDescribed(object, keys[index] as PropertyKey, before)) return false;
  }
  return true;
}

function isAsDescribed(object: object, key: PropertyKey, before: PropertyDescriptor): boolean {
  if (before.writable === undefined) return getOwnPropertyDescriptor(object, key)?.get === before.get;
  // Reading a value takes a fraction of the time that its descriptor does. A getter in its place may throw.
  try {
    return is((object as Record<PropertyKey, unknown>)[key], before.value);
  } catch {
    return false;
  }
}

function restore({object, keys, descriptors}: Original): void {
  const known: Record<PropertyKey, boolean> = {__proto__: null as never};
  for (let index = 0; index < keys.length; index++) {
    known[keys[index] as PropertyKey] = true;
    defineProperty(object, keys[index] as PropertyKey, descriptors[index] as PropertyDescriptor);
  }
  const present = ownKeys(object);
  for (let index = 0; index < present.length; index++) {
    if (!known[present[index] as PropertyKey]) deleteProperty(object, present[index] as PropertyKey);
  }
}
