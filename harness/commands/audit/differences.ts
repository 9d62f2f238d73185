import {writeText} from '../../case/write.js';
import {flagsOf} from '../../options/settings.js';
import type {AuditContext, Failure, SequenceResults} from './check-component.js';
import type {Component} from './component.js';
import type {Cause} from './explain/index.js';
import {relative} from './paths.js';
import type {AuditFinding} from './types.js';

/** A component with more causes than this needs its author's attention anyway. */
const MAX_FINDINGS = 4;

/** One component's turn. */
export interface Turn {
  component: Component;
  /** Where its next case is to be saved. */
  nextCasePath(): string;
  /** Runs its sequences, until one differs. */
  check(casePath: string, context: AuditContext): Promise<SequenceResults>;
  /** The causes that the whole audit has found so far. */
  causes: Cause[];
  onStep(doing: string): void;
}

/** Explains and saves a difference, cures it in memory, and runs the sequences again to see what lay behind it. */
export async function allDifferences(turn: Turn, first: Failure, context: AuditContext): Promise<AuditFinding[]> {
  const [{explain}, {combined, NO_REMEDY, overridesFor}] = await Promise.all([
    import('./explain/index.js'),
    import('./explain/remedy.js'),
  ]);
  const findings: AuditFinding[] = [];
  let earlier = NO_REMEDY;
  let failure: Failure | undefined = first;
  while (failure) {
    const casePath = turn.nextCasePath();
    const explained = await explain({...turn, failure, casePath, earlier}, context);
    const {testCase, difference, culprits, remedy, bug, entry, isInBaseline} = explained;
    writeText(casePath, testCase.source);
    findings.push({
      file: relative(casePath),
      source: testCase.source,
      difference,
      culprits,
      replayFlags: flagsOf(context.settings, 'compiler'),
      bug: isInBaseline ? undefined : bug,
      known: isInBaseline ? 'baseline' : (entry ?? bug?.name),
      isBehindOthers: findings.length > 0 || undefined,
    });
    if (!remedy || findings.length === MAX_FINDINGS) break;
    earlier = combined(earlier, remedy);
    turn.onStep('looking behind a difference');
    const settings = {...context.settings, overrides: overridesFor(earlier)};
    ({failure} = await turn.check(turn.nextCasePath(), {...context, settings, from: failure.index}));
  }
  return findings;
}
