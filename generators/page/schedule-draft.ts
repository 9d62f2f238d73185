import type {Renderer} from '../../harness/case/schedule.js';
import type {Choices} from '../choices.js';

/** A schedule in the making. Each step is a list of words. */
export interface ScheduleDraft {
  choices: Choices;
  keys: readonly string[];
  steps: string[][];
}

/** Puts a step at a random place from `earliest` on, and gives the place after it. */
export function insertStep(draft: ScheduleDraft, step: string[], earliest = 0): number {
  const at = draft.choices.integer(earliest, draft.steps.length);
  draft.steps.splice(at, 0, step);
  return at + 1;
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
