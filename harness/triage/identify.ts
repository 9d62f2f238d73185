import type {CorpusEntry} from '../corpus/types.js';
import {sameFailure, tryCheck} from './evidence.js';
import type {KnownBugs} from './known-bugs.js';
import {reduceSuspect, type Reduced} from './reduce.js';
import {curingAlone} from './repairs.js';
import {failingWithoutTrigger} from './second-bug.js';
import {explainedSignature, signatureOf} from './signature.js';
import {findSuspects} from './suspects.js';
import type {Checker, Signature, Suspect} from './types.js';

export interface Identified {
  reduced: Reduced;
  signature: Signature;
  known?: CorpusEntry;
  /** What else is at work in the case, beside the known bug. */
  further: Suspect[];
}

/** Shrinks a suspect that no entry has explained yet, and matches the result against the corpus. */
export async function identify(
  checker: Checker,
  knownBugs: KnownBugs,
  suspect: Suspect,
  signal?: AbortSignal,
): Promise<Identified> {
  const explained = explainedSignature(suspect);
  const first = await reduceSuspect(checker, suspect, {signal});
  if (explained) return {reduced: first, signature: explained, further: []};
  const reduced = await nearestToCause(checker, first, signal);

  const cured = {...reduced, repair: signal?.aborted || reduced.edit ? undefined : await curingAlone(checker, reduced)};
  const ofCure = explainedSignature(cured);
  if (ofCure) return {reduced: cured, signature: ofCure, known: await knownBugs.explaining(cured), further: []};

  const signature = await signatureOf(reduced);
  const match = signal?.aborted ? undefined : await knownBugs.matching(reduced);
  if (!match) return {reduced, signature, further: []};

  const shownByEntry = {differences: await knownBugs.differencesOf(match.entry)};
  const others = suspect.others.filter(other => !sameFailure(shownByEntry, other));
  const rest =
    others.length > 0
      ? {testCase: suspect.testCase, result: {verdict: 'differs' as const, differences: others}}
      : await failingWithoutTrigger(checker, suspect.testCase, match.signature);
  const further = rest ? await findSuspects(checker, rest) : [];
  return {reduced, signature, known: match.entry, further: further.filter(({difference}) => !difference.conclusive)};
}

/** One bug can fail several checks. When the shrunk case shows a more telling difference, that one names the cause. */
async function nearestToCause(checker: Checker, reduced: Reduced, signal?: AbortSignal): Promise<Reduced> {
  if (signal?.aborted || reduced.edit || reduced.difference.check === 'hang') return reduced;
  const result = await tryCheck(checker, reduced.testCase);
  const nearest = result.differences.find(({conclusive}) => !conclusive);
  if (!nearest || nearest.symptom === reduced.difference.symptom) return reduced;
  const [other] = await findSuspects(checker, {
    testCase: reduced.testCase,
    result: {...result, differences: [nearest]},
  });
  const isSameKind =
    other && !other.inBaseline && !explainedSignature(other) && other.passesOnControl === reduced.passesOnControl;
  return isSameKind ? reduceSuspect(checker, other, {signal}) : reduced;
}
