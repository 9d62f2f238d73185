import type {Arbitrary} from 'fast-check';
import type {GeneratorOptions} from '../../harness/targets/types.js';
import {arbitraryFrom, type Choices} from '../choices.js';
import {CONTROLS, type ScheduleDraft} from './schedule-draft.js';
import {STEPS} from './steps/index.js';
import {Swarm} from './swarm.js';

/** Nothing streams until the shell is ready, so an order that leaves the shell for last tests little. */
const SHELL_FIRST_SHARE = 0.7;

/** What a schedule should know of its page. */
interface PageFacts {
  /** The resources that something outside every boundary waits for. */
  shellKeys: ReadonlySet<string>;
  controls: ScheduleDraft['controls'];
}

const ANY_PAGE: PageFacts = {shellKeys: new Set(), controls: new Map(CONTROLS.map(control => [control, 2]))};

/** Starts from plain streaming in a random order, which each step construct then changes in its own way. */
export function writeSchedule(
  choices: Choices,
  swarm: Swarm,
  keys: readonly string[],
  {shellKeys, controls}: PageFacts = ANY_PAGE,
): string[] {
  const order = choices.shuffle(keys);
  if (choices.chance(SHELL_FIRST_SHARE)) order.sort((a, b) => Number(shellKeys.has(b)) - Number(shellKeys.has(a)));
  const names = order.map(key => (/^\w+$/.test(key) ? key : JSON.stringify(key)));
  const settlements = names.map(name => ['settle', name]);
  const draft: ScheduleDraft = {choices, keys: names, controls, steps: [['pipe'], ...settlements, ['hydrate']]};
  for (const construct of STEPS) {
    if (construct.control && !controls.has(construct.control)) continue;
    if (swarm.allows(construct) && construct.apply(draft)) swarm.used.add(construct.name);
  }
  return draft.steps.map(words => words.join(' '));
}

/** Values for the `schedule` of a case whose resources have these keys. */
export function scheduleArbitrary(keys: readonly string[], options: GeneratorOptions): Arbitrary<string[]> {
  return arbitraryFrom(choices => writeSchedule(choices, new Swarm(choices, options), keys));
}
