import {InputError} from '../../case/errors.js';
import {hashOf} from '../../case/hash.js';
import type {Activity, Difference} from '../../case/types.js';
import type {LoopLimit} from '../../execution/in-page/loops.js';
import type {ModuleGraph} from '../../execution/modules/graph.js';
import type {CheckRequest, Phase} from '../types.js';
import {firstMismatch, type Mismatch, traceText} from './compare.js';
import {SYMPTOMS} from './symptoms.js';
import type {Probe, Run, RunResult} from './trace.js';

/** CPU time for the reference's loops. Shrinking makes endless loops all the time, so it waits less. */
const LOOP_MILLISECONDS = {checking: 4000, shrinking: 200};
/** Compiled code has no reason to loop more than its source. It may by this factor, and this many turns on top. */
const LOOP_ALLOWANCE = {factor: 10, turns: 20_000};

/** The case is unusable even without the compiler, so it says nothing about the compiler. */
export class InvalidCase extends Error {}

/** How a target runs one side. */
export interface SideRunner {
  play(run: Pick<Run, 'graph' | 'loops' | 'probe' | 'lastStep'>, inNewPage?: boolean): Promise<RunResult>;
  /** Gives every further run a new page. */
  isolate(): void;
  /** Whether its pages have held other runs of libraries, which may leave more behind than can be checked. */
  sharesLibraries?: boolean;
}

/** Runs a case uncompiled (the reference) and compiled (the subject), and finds where the two first differ. */
export class ReferenceComparison {
  private subjectRenders: number | undefined;
  /** Once the sides are known to part at this step, later runs need go no further. */
  private lastStep: number | undefined;

  private constructor(
    private readonly sideRunner: SideRunner,
    private readonly enter: (phase: Phase) => void,
    private readonly referenceRun: Pick<Run, 'graph' | 'loops'>,
    private reference: RunResult,
    /** Whether a difference must show again in new pages. */
    private readonly mustConfirm: boolean,
  ) {}

  /** Runs the reference. Throws `InvalidCase` when it does not load or end. */
  static async open(
    request: CheckRequest,
    sideRunner: SideRunner,
    enter: (phase: Phase) => void,
    graph: ModuleGraph,
  ): Promise<ReferenceComparison> {
    const maxMilliseconds = LOOP_MILLISECONDS[request.only === undefined ? 'checking' : 'shrinking'];
    const run = {graph, loops: {freeTurns: 0, maxTurns: Number.MAX_SAFE_INTEGER, maxMilliseconds}};
    enter('reference');
    const reference = await sideRunner.play(run);
    if (reference.badInput !== undefined) throw new InputError(`${request.testCase.path}: ${reference.badInput}`);
    const last = reference.trace.steps.at(-1);
    if (last?.halted) throw new InvalidCase(`without the compiler, ${last.label} ${last.halted}`);
    if (!hasLoaded(reference)) throw new InvalidCase(`the case does not load: ${reference.firstError}`);
    return new ReferenceComparison(sideRunner, enter, run, reference, !!sideRunner.sharesLibraries && !request.only);
  }

  /** The earliest difference. Throws `InvalidCase` when the reference disagrees with itself. */
  async compare(graph: ModuleGraph): Promise<{difference: Difference; loaded: boolean} | undefined> {
    let found = await this.attempt(graph);
    if (found && !(await this.isRepeatable(found.mismatch, graph))) {
      this.lastStep = undefined;
      // An earlier case may have left something in the page, or in React, that no check sees.
      this.sideRunner.isolate();
      this.reference = await this.playReference();
      const unstable = await this.selfMismatch();
      if (unstable) throw new InvalidCase(`the case disagrees with itself: ${unstable.describe().message}`);
      found = await this.attempt(graph);
    }
    if (!found) return undefined;
    const {mismatch, subject} = found;
    const description = mismatch.describe();
    const isNewError = subject.firstError !== undefined && this.reference.firstError === undefined;
    const difference = {
      ...description,
      detail: isNewError ? `${description.detail}\n  ${JSON.stringify(subject.firstError)}` : description.detail,
      check: mismatch.check,
      symptom: await this.symptomOf(mismatch, graph),
      fingerprint: hashOf(traceText(subject.trace)),
    };
    return {difference, loaded: hasLoaded(subject)};
  }

  /** Whether the compiler changed nothing at all. */
  isReference({modules}: ModuleGraph): boolean {
    return Object.entries(modules).every(([id, {code}]) => this.referenceRun.graph.modules[id]?.code === code);
  }

  activity(): Activity {
    const {trace, firstError, renders, showed, covered, unanswered} = this.reference;
    const rendered = showed ?? trace.steps.some(({dom}) => dom !== '[]' && !dom.startsWith('[{"tag":"head"'));
    return {
      rendered,
      threw: firstError,
      renders: {reference: renders, subject: this.subjectRenders ?? renders},
      ...(covered?.length && {covered}),
      ...(unanswered?.length && {unanswered}),
    };
  }

  private async attempt(graph: ModuleGraph): Promise<{mismatch: Mismatch; subject: RunResult} | undefined> {
    const subject = await this.playSubject(graph);
    this.subjectRenders = subject.renders;
    const mismatch = firstMismatch(this.reference.trace, subject.trace);
    return mismatch && {mismatch, subject};
  }

  private async isRepeatable({position}: Mismatch, graph: ModuleGraph): Promise<boolean> {
    const {trace} = this.reference;
    if (this.sideRunner.sharesLibraries && position < trace.steps.length) this.lastStep = position;
    if (await this.selfMismatch(this.mustConfirm)) return false;
    if (!this.mustConfirm) return true;
    return firstMismatch(trace, (await this.playSubject(graph, undefined, true)).trace)?.position === position;
  }

  private async selfMismatch(inNewPage = false): Promise<Mismatch | undefined> {
    const mismatch = firstMismatch(this.reference.trace, (await this.playReference(inNewPage)).trace);
    return mismatch && mismatch.position <= (this.lastStep ?? Infinity) ? mismatch : undefined;
  }

  /** The cache is to blame when the compiled code gets past the same step without it. */
  private async symptomOf(mismatch: Mismatch, graph: ModuleGraph): Promise<string> {
    if (mismatch.position === 0) return mismatch.symptom;
    const {trace} = this.reference;
    const left = firstMismatch(trace, (await this.playSubject(graph, {cache: 'cold'})).trace);
    const isCured = !left || left.position > mismatch.position;
    // An effect that sets state may rely on a cached dependency to come to rest, and then that probe says nothing.
    const isUnknown = left?.symptom === SYMPTOMS.neverEnds && mismatch.symptom !== SYMPTOMS.neverEnds;
    if (!isCured && !isUnknown) return mismatch.symptom;
    const untilStep = Math.min(mismatch.position, trace.steps.length - 1);
    if ((await this.playSubject(graph, {cache: 'watched', untilStep})).cacheMutated) return SYMPTOMS.mutatedCache;
    return isCured ? SYMPTOMS.staleCache : mismatch.symptom;
  }

  private playReference(inNewPage = false): Promise<RunResult> {
    this.enter('reference');
    return this.sideRunner.play({...this.referenceRun, lastStep: this.lastStep}, inNewPage);
  }

  private playSubject(graph: ModuleGraph, probe?: Probe, inNewPage = false): Promise<RunResult> {
    const freeTurns = this.reference.loopTurns;
    const loops: LoopLimit = {
      freeTurns,
      maxTurns: freeTurns * LOOP_ALLOWANCE.factor + LOOP_ALLOWANCE.turns,
      maxMilliseconds: LOOP_MILLISECONDS.checking,
    };
    this.enter('subject');
    return this.sideRunner.play({graph, loops, probe, lastStep: this.lastStep}, inNewPage);
  }
}

function hasLoaded({trace}: RunResult): boolean {
  return trace.steps.findLast(({label}, index) => index === 0 || label === 'loading')?.thrown === undefined;
}
