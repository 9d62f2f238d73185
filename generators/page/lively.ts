// What the constructs share that make a page change. A source of change puts a value in scope, and others read it.
import type {PageBuilder} from './builder.js';
import {suspense, waitFor} from './components.js';
import type {Construct} from './construct.js';
import {element, indent, unbraced} from './jsx.js';
import {holdsPhrasing, into, mayWait, type Slot, within} from './slot.js';

/** The other pages stay still, so that their constructs, which are about streaming, meet each other as often as before. */
export const LIVELY: Construct = {name: 'lively-page', share: 0.55};

export function hasValue(slot: Slot): boolean {
  return slot.values.length > 0 && slot.content !== 'head' && !within(slot, 'noscript');
}

/** Mostly the innermost. */
export function valueIn({choices}: PageBuilder, {values}: Slot): string {
  return choices.chance(0.75) ? (values.at(-1) ?? '0') : choices.pick(values);
}

/** Whether a control may stand here. */
export function canAct(slot: Slot): boolean {
  return holdsPhrasing(slot) && !within(slot, 'interactive');
}

export function button(page: PageBuilder, handler: string, children: readonly string[] = []): string {
  page.addControl('click');
  return element('button', ['type="button"', `onClick={${handler}}`], children);
}

/** Something that changes, and beside or around it a boundary that may not have hydrated when it does. */
export function changingContent(page: PageBuilder, slot: Slot): string[] {
  const {choices} = page;
  if (!mayWait(slot) || choices.chance(0.25)) return choices.shuffle([page.changing(slot), ...page.nodes(slot, 0, 1)]);
  const inside = into(slot, slot.content, 'boundary');
  const content = [choices.chance(0.7) ? page.changing(inside) : page.node(inside), ...page.nodes(inside, 0, 1)];
  const boundary = suspense(page, slot, choices.chance(0.7) ? [waitFor(page, page.signal(inside), content)] : content);
  return choices.shuffle([boundary, ...choices.some(0, 1, () => page.changing(slot))]);
}

/** A component of its own, which gets the values in scope as props. `statements` come before it returns `children`. */
export function ownPart(
  page: PageBuilder,
  slot: Slot,
  prefix: string,
  statements: readonly string[],
  children: readonly string[],
): string {
  const given = ['data', ...slot.values.filter(value => !value.includes('.'))];
  const returned = unbraced(children.length === 1 ? (children[0] ?? '') : element('', [], children));
  const body = [...statements, `return (\n${indent(returned)}\n);`];
  const name = page.module.component(page.module.unique(prefix), `{${given.join(', ')}}`, body);
  return element(
    name,
    given.map(prop => `${prop}={${prop}}`),
  );
}
