import {parseCase} from '../case/parse.js';
import type {Case} from '../case/types.js';
import type {Candidate, Change, Reduction} from '../targets/types.js';
import {applyEdits, editBetween} from './edits.js';
import type {BestCase} from './best-case.js';
import {formatted, withoutGaps} from './layout.js';
import {canonicalNames} from './rename.js';

/** Gives a shrunk case its canonical names and layout. A name or a layout can itself set off a bug, so each change is checked. */
export async function polish(best: BestCase, finishes: readonly Reduction[]): Promise<void> {
  const steps = [...finishes, canonicalNames];
  const finished = steps.reduce(applyWhole, best.current.testCase);
  if ((await best.restyleTo(await formatted(finished))) === 'kept') return;

  // One of the steps lost the failure, so we try them one by one. We format before that too, in case the checks run out
  // midway.
  await layOut(best);
  for (const step of steps) await applyInParts(best, step);
  await layOut(best);
}

async function layOut(best: BestCase): Promise<void> {
  const {testCase} = best.current;
  if ((await best.restyleTo(await formatted(testCase))) !== 'kept') await best.restyleTo(withoutGaps(testCase));
}

function changesOf(step: Reduction, testCase: Case): Change[] {
  const flatten = (candidate: Candidate): readonly Change[] => {
    if (typeof candidate === 'string') return [[editBetween(testCase.source, candidate)]];
    return 'batch' in candidate ? candidate.batch : [candidate];
  };
  return [...step.candidates(testCase, parseCase(testCase))].flatMap(flatten);
}

function applyWhole(testCase: Case, step: Reduction): Case {
  return {...testCase, source: applyEdits(testCase.source, changesOf(step, testCase).flat()) ?? testCase.source};
}

async function applyInParts(best: BestCase, step: Reduction): Promise<void> {
  const {testCase} = best.current;
  const changes = changesOf(step, testCase);
  if ((await best.restyleTo(applyEdits(testCase.source, changes.flat()))) === 'kept') return;
  const kept: Change[] = [];
  for (const change of changes) {
    const outcome = await best.restyleTo(applyEdits(testCase.source, [...kept, change].flat()));
    if (outcome === 'kept') kept.push(change);
  }
}
