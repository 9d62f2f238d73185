import type {PageBuilder} from './builder.js';
import {attribute, element, unbraced} from './jsx.js';
import {into, mayWait, type Slot, within} from './slot.js';

export const CONTEXTS = ['Theme', 'Locale'];

/** Renders `children` once the resource has settled. */
export function waitFor(page: PageBuilder, key: string, children: readonly string[]): string {
  const name = page.module.component('Wait', '{data, id, children}', ['data.read(id);', 'return children;']);
  return element(name, ['data={data}', `id="${key}"`], children);
}

/** Renders the resource's value. */
export function lateText(page: PageBuilder, key: string): string {
  const name = page.module.component('Text', '{data, id}', ['return data.read(id);']);
  return element(name, ['data={data}', `id="${key}"`]);
}

/** A boundary. Unless one is given, its fallback is small and does not suspend. */
export function suspense(page: PageBuilder, slot: Slot, children: readonly string[], fallback?: string): string {
  const fallbackSlot = {...into(slot, slot.content, 'fallback', 'still'), depth: slot.depth + 3};
  const shown = fallback ?? (page.choices.chance(0.75) ? page.node(fallbackSlot) : undefined);
  const attributes = shown === undefined ? [] : [attribute('fallback', unbraced(shown))];
  return element(page.module.imported('Suspense'), attributes, children);
}

/** Mostly in a boundary, so that the late parts of what `write` gives are streamed and do not hold the shell back. */
export function streamed(page: PageBuilder, slot: Slot, write: (slot: Slot) => string): string {
  const needsBoundary = mayWait(slot) && !within(slot, 'boundary') && page.choices.chance(0.6);
  return needsBoundary ? suspense(page, slot, [write(into(slot, slot.content, 'boundary'))]) : write(slot);
}

export function contextOf(page: PageBuilder, name = page.choices.pick(CONTEXTS)): string {
  return page.module.declare(name, `const ${name} = ${page.module.imported('createContext')}('no ${name}');`);
}
