import type {Route} from './route.js';
import type {Step} from './step.js';
import {LINKS} from './steps/index.js';

type Filter = (step: Step) => boolean;

const MAX_CARRIERS = 3;
const UNWRAPPING = LINKS.filter(step => step.takes);
const WRAPPING = LINKS.filter(step => step.gives);

/** Takes one step of a table, among those that fit. */
export function takeOne(route: Route, table: readonly Step[], accepts: Filter = () => true): void {
  route.take(route.file.pick(table, step => route.accepts(step) && accepts(step)));
}

/** Takes some steps of any kind. */
export function wander(route: Route, count: number, accepts: Filter = () => true): void {
  for (let taken = 0; taken < count; taken++) {
    const fits: Filter = step => accepts(step) && (route.depth < MAX_CARRIERS || !step.gives);
    // Left to chance a carrier would seldom be opened, since few of all steps take any one kind.
    takeOne(route, route.carrier && route.choices.chance(0.35) ? UNWRAPPING : LINKS, fits);
  }
}

/** Takes the value out of its carriers, for as long as `goesOn` says. */
export function unwrap(route: Route, goesOn: () => boolean = () => true): void {
  while (route.carrier && goesOn()) takeOne(route, UNWRAPPING);
}

/** Takes a given step, after whatever steps bring the value into the shape that it needs. */
export function takeWanted(route: Route, step: Step): void {
  prepareFor(route, step);
  route.take(step);
}

export function prepareFor(route: Route, step: Step): void {
  if (route.accepts(step)) return;
  unwrap(route);
  if (step.takes) takeOne(route, WRAPPING, each => each.gives === step.takes && !(step.consumes && each.freezes));
}

/** Whether a step can stand in a route whose value is no number, and must not be frozen. */
export function suitsOpenRoute({numeric, freezes, takes}: Step): boolean {
  return !numeric && !freezes && !['text', 'test', 'maybe'].includes(takes ?? '');
}
