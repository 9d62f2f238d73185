import {mustStayAtTop, type Route} from './route.js';
import type {Changeable, Step} from './step.js';
import {BLOCKS} from './steps/blocks.js';
import {CHANGEABLES, CHANGES, ORDERS, TARGETS} from './steps/changes.js';
import {POSITIONS} from './steps/positions.js';
import {PRIMITIVES} from './steps/primitives.js';
import {CONDITIONS, CONSTANTS, PRESENCE_TESTS, RISKY_READS, SOURCES} from './steps/sources.js';
import {fillHoles} from './template.js';
import {takeOne, takeWanted, unwrap, wander} from './walks.js';

/** The steps that a route must hold, by the part that they play. The rest is left to chance. */
export interface Wanted {
  /** Where the value comes from. */
  start?: Step;
  /** Steps that follow each other directly. */
  links?: Step[];
  condition?: Step;
  change?: Step;
  /** A position or block in which the change is made. */
  place?: Step;
  order?: Step;
  use?: Step;
  frame?: Step;
}

export const GUARDS = POSITIONS.filter(step => step.guards);

/** A step that leaves every other free to follow. */
const isHarmless = (step: Step): boolean => !step.exits && step.gives !== 'iterator';

/** A changing number goes through some steps. A dependency that the compiler misses leaves the page stale. */
export function flow(route: Route, {start, links = [], use}: Wanted): void {
  const {choices, file} = route;
  route.take(start ?? file.pick(SOURCES));
  if (!start && choices.chance(0.3)) takeOne(route, POSITIONS, isHarmless);
  for (const link of links) takeWanted(route, link);
  if (!use) wander(route, choices.pick([0, 1, 1, 2]));
  else if (links.length === 0) wander(route, choices.pick([0, 1]), isHarmless);
}

/** The value is constant, and the input only decides which way it takes. */
export function control(route: Route, {start, links = [], condition}: Wanted): void {
  const {choices, file} = route;
  route.inputs.on = route.fill(condition ?? file.pick(CONDITIONS))[0] as string;
  route.take(start ?? file.pick(CONSTANTS));
  if (!start) takeOne(route, choices.chance(0.6) ? PRIMITIVES : POSITIONS, isHarmless);
  for (const link of links) takeWanted(route, link);
  if (!links.some(link => link.guards)) takeOne(route, GUARDS);
  wander(route, choices.pick([0, 0, 1]));
}

/** A read that throws on null stands under a guard. The compiler must not move it out. */
export function guarded(route: Route, {start, links = []}: Wanted): void {
  const {choices, file} = route;
  Object.assign(route.inputs, {on: route.fill(file.pick(PRESENCE_TESTS))[0], list: '$ids'});
  route.take(start ?? file.pick(RISKY_READS));
  route.isRisky = true;
  wander(route, choices.pick([0, 0, 1, 1, 2]), step => !step.guards && isHarmless(step));
  route.take(links[0] ?? file.pick(GUARDS));
  // A memo block around the guard is where a read could be moved to.
  wander(route, choices.pick([0, 1, 1]));
}

/** A local value is changed through an alias, somewhere. If the compiler misses that, it changes a cached value. */
export function mutation(route: Route, wanted: Wanted): void {
  const {choices} = route;
  const {target, kind, change} = openTarget(route, wanted);
  if (kind !== 'variable') {
    for (const link of wanted.links ?? []) takeWanted(route, link);
    if (!wanted.links) wander(route, choices.pick([0, 0, 1, 2]));
    unwrap(route);
  }
  takeChange(route, change);
  // An iterator shows only in what is taken from it.
  const showsResult = kind === 'cursor' || (!wanted.place && choices.chance(0.2));
  placeChange(route, wanted.place, showsResult);
  closeTarget(route, kind === 'cursor' ? route.value : showsResult ? `[${target}, ${route.value}]` : target);
}

/** A local value is put into others and then changed, and they are shown. */
export function capture(route: Route, wanted: Wanted): void {
  const {choices} = route;
  const {target, change} = openTarget(route, wanted);
  for (const link of wanted.links ?? []) takeWanted(route, link);
  wander(route, choices.pick([0, 1]));
  unwrap(route, () => route.holdsIterator || choices.chance(0.3));
  const holder = route.bind();
  route.hold();
  route.setAside(() => {
    route.value = target;
    takeChange(route, change);
    placeChange(route, undefined, false);
  });
  closeTarget(route, holder);
}

/** One operand reads a local value and another changes it. The compiler must keep their order. */
export function order(route: Route, wanted: Wanted): void {
  const {choices, file} = route;
  const {target, kind, change} = openTarget(route, wanted);
  takeChange(route, change);
  const isExpression = (step: Step): boolean => step.code.length === 1 && !step.code[0]?.includes('$var');
  if (wanted.place) route.take(wanted.place);
  else if (choices.chance(0.6)) takeOne(route, POSITIONS, isExpression);
  const seen = fillHoles(CHANGEABLES[kind].snapshot, () => target);
  const holder = wanted.order ?? file.pick(ORDERS);
  route.take(holder, {seen});
  const result = route.bind();
  route.isElement = holder.freezes;
  if (route.isElement) return;
  closeTarget(route, kind === 'cursor' || choices.chance(0.5) ? result : `[${result}, ${target}]`);
}

function openTarget(route: Route, wanted: Wanted): {target: string; kind: Changeable; change: Step} {
  const {choices, file} = route;
  const change = wanted.change ?? file.pick(CHANGES);
  const kind = change.target as Changeable;
  route.inputs.by = choices.pick(['$count', '$count', '$count', '$item.id', '2']);
  // With a constant change, the input must come in by the condition.
  if (route.inputs.by === '2') route.inputs.on = route.fill(file.pick(CONDITIONS))[0] as string;
  route.take(wanted.start ?? file.pick(TARGETS, step => step.target === kind));
  const target = route.bind();
  route.hold();
  route.isOpen = true;
  route.core = {isNumber: false, spare: CHANGEABLES[kind].spare};
  return {target, kind, change};
}

function takeChange(route: Route, change: Step): void {
  route.take(change);
  route.core = {isNumber: false, spare: '0'};
}

/** Puts the change into positions, as an operand, or into blocks, as a statement. */
function placeChange(route: Route, place: Step | undefined, keepsResult: boolean): void {
  const {choices, file} = route;
  const block = place && BLOCKS.includes(place) ? place : undefined;
  if (place && !block) route.take(place);
  else wander(route, choices.pick([0, 0, 0, 1]), step => !mustStayAtTop(step));
  unwrap(route);
  if (keepsResult) return void route.bind();
  route.drop();
  if (block) route.enclose(block);
  for (let left = choices.pick(place ? [0, 0, 0, 1] : [0, 0, 1, 1, 2]); left > 0; left--)
    route.enclose(file.pick(BLOCKS, step => route.fitsInside(step)));
}

function closeTarget(route: Route, shown: string): void {
  route.value = shown;
  route.isOpen = false;
  route.release();
  wander(route, route.choices.pick([0, 0, 0, 1]));
}
