import type {Route} from './route.js';
import type {Step} from './step.js';
import {BLOCKS} from './steps/blocks.js';
import {SURROUNDINGS} from './steps/frames.js';
import {USES} from './steps/uses.js';
import {prepareFor, unwrap} from './walks.js';

/** Shows the route's value, and gives all the statements of its function. `returnsData` if only a hook can hold them. */
export function finish(route: Route, wanted: Step | undefined): {statements: string[]; returnsData: boolean} {
  const {choices, file} = route;
  if (route.isElement) return {statements: [...route.lines, `return ${route.value};`], returnsData: false};
  if (wanted) prepareFor(route, wanted);
  else unwrap(route, () => route.holdsIterator || choices.chance(0.6));
  const use = wanted ?? file.pick(USES, step => route.accepts(step));
  route.take(use);

  let result = route.value;
  // An effect that writes to a node would miss a new node, unless it happened to run again.
  const needsItsNode = use.hook && result.includes(' ref=');
  if (!needsItsNode && choices.chance(0.15)) {
    route.lines.push(`return ${result};`);
    route.enclose(file.pick(BLOCKS, step => !step.inFunction && route.fitsInside(step)));
    route.hasExited = true;
    result = choices.pick(['null', '<u>{$other}</u>']);
  }
  const beside = choices.some(0, choices.pick([0, 1, 1, 2]), () => surround(route));
  // A value with two uses must outlive the memo block of the first.
  beside.push(...route.waypoints.filter(() => choices.chance(0.25)));
  // An assignment that nothing reads is removed before most passes see it.
  if (route.lines.some(line => line.includes('$param')) && choices.chance(0.7)) beside.push('$param');
  const shown = beside.map(code => `<@Show value={${code}} />`).join('');
  if (beside.length > 0)
    result = use.inHook ? `[${[result, ...beside].join(', ')}]` : `<span>{${result}}${shown}</span>`;
  const helper = route.lines.at(-1)?.startsWith('function ') && choices.chance(0.15) ? route.lines.splice(-1) : [];
  return {statements: [...route.lines, `return ${result};`, ...helper], returnsData: use.inHook === true};
}

/** Scatters the statements of some surroundings among those of the route, and gives the value that they make. */
function surround(route: Route): string {
  const {choices, file, lines} = route;
  const step = file.pick(SURROUNDINGS, ({hook}) => !hook || !route.hasExited);
  const code = route.fill(step);
  const shown = code.pop() as string;
  // Half of the time the first comes first and the last last, so that the whole route lies in their memo block.
  const spansAll = choices.chance(0.5);
  let at = 0;
  for (const [index, statement] of code.entries()) {
    at = !spansAll ? choices.integer(at, lines.length) : index === 0 ? 0 : lines.length;
    lines.splice(at++, 0, statement);
  }
  route.callsHook ||= step.hook;
  return shown;
}
