import type {Renderer} from '../../harness/case/schedule.js';
import type {Choices} from '../choices.js';

/** What a step can act on. A page has `update` when it shows `data.round`, `replay` when React can replay a part of it, and `outline` when a boundary is large enough to be sent apart. */
export const CONTROLS = ['click', 'type', 'toggle', 'submit', 'hover', 'update'] as const;
export type Control = (typeof CONTROLS)[number] | 'replay' | 'outline';

/** A schedule in the making. Each step is a list of words. */
export interface ScheduleDraft {
  choices: Choices;
  keys: readonly string[];
  /** How many of each the page has. */
  controls: ReadonlyMap<Control, number>;
  steps: string[][];
}

/** Puts a step at a random place from `earliest` on, and gives the place after it. */
export function insertStep(draft: ScheduleDraft, step: string[], earliest = 0): number {
  const at = draft.choices.integer(earliest, draft.steps.length);
  draft.steps.splice(at, 0, step);
  return at + 1;
}

/**
 * Has the user act once or more. `early` is the share of acts that come before the client's code has loaded. Of the others,
 * some come straight after `hydrate`, when React has done no work yet.
 */
export function insertInteraction(draft: ScheduleDraft, control: Control, early: number, ...words: string[]): true {
  const {choices, steps} = draft;
  const after = (kind: string): number => steps.findIndex(([first]) => first === kind) + 1;
  choices.some(1, choices.pick([1, 2, 3]), () => {
    const step = [control, `${choices.integer(1, Math.min(3, draft.controls.get(control) ?? 1))}`, ...words];
    if (choices.chance(early))
      steps.splice(choices.integer(Math.min(after('pipe'), after('hydrate') - 1), after('hydrate') - 1), 0, step);
    else if (choices.chance(0.3)) steps.splice(after('hydrate'), 0, step);
    else insertStep(draft, step, after('hydrate'));
  });
  return true;
}

export function stepOf(draft: ScheduleDraft, kind: string): string[] | undefined {
  return draft.steps.find(step => step[0] === kind);
}

/** False when the schedule has its renderer already. */
export function chooseRenderer(draft: ScheduleDraft, renderer: Renderer): boolean {
  if (stepOf(draft, 'render')) return false;
  draft.steps.unshift(['render', renderer]);
  return true;
}
