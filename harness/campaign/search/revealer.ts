import type {Choices} from '../../../generators/choices.js';
import type {Case, CheckResult} from '../../case/types.js';
import {isJudged} from '../../case/verdict.js';
import {shrink} from '../../shrink/shrink.js';
import type {Subjects} from '../../subjects/types.js';
import {ONLY} from '../../targets/questions.js';
import type {Mutator} from '../../targets/types.js';
import {failsInTheSameWay, isFreeOf, tryCheck} from '../../triage/evidence.js';
import type {Checker} from '../../triage/types.js';
import {printsDifferently} from './printed-code.js';

const MAX_SHRINKING_CHECKS = 70;
const MUTANTS = 36;
/** While shrinking, other inputs are tried whenever the code has come down to this share of its last length. */
const SHRUNK_ENOUGH = 0.6;
/** Asks for no sampled checks, and waits less for an endless loop. */
const QUICK = {only: 'render'};

/** Ends the search with a case that shows the regression. */
class Revealed extends Error {
  constructor(readonly testCase: Case) {
    super();
  }
}

async function untilRevealed(search: () => Promise<void>): Promise<Case | undefined> {
  try {
    await search();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Revealed) return thrown.testCase;
    throw thrown;
  }
}

/**
 * Two compilers print different code for a program, yet it may behave the same with both. Usually a second dependency
 * makes the broken memo block run anyway, the props never take the value that matters, or nothing shows the result. This
 * looks for a variant of the program that the subject gets wrong and the older compiler gets right.
 */
export class Revealer {
  /** How many variants were run. */
  variants = 0;

  constructor(
    private readonly checker: Checker,
    private readonly older: Subjects,
    private readonly mutator: Mutator,
    private readonly choices: Choices,
  ) {}

  /** Whether the subject gets a generated program wrong in a way that the older compiler does not. */
  async showsAsItIs(program: Case): Promise<boolean> {
    this.variants++;
    const {differences} = await tryCheck(this.checker, program, QUICK);
    const onOlder = differences.length > 0 ? await this.checkOnOlder(program) : undefined;
    return onOlder !== undefined && differences.some(difference => !failsInTheSameWay(onOlder, difference));
  }

  /** The quick search: the program as it is, and with other inputs. */
  async withOtherInputs(program: Case): Promise<Case | undefined> {
    return (await this.showsAsItIs(program)) ? program : untilRevealed(() => this.tryOtherInputs(program));
  }

  /** The long search: smaller programs, and mutants of those. */
  withOtherCode(program: Case): Promise<Case | undefined> {
    return untilRevealed(async () => {
      const {activity} = await tryCheck(this.checker, program, QUICK);
      await this.tryMutants(await this.shrinkCode(program, activity?.threw !== undefined));
    });
  }

  /** Shrinks while the printed code differs, which strips what masks the bug. Gives the smallest few programs on the way. */
  private async shrinkCode(program: Case, mayThrow: boolean): Promise<Case[]> {
    const steps = [program];
    let code = this.mutator.codeOf(program);
    let triedAt = code.source.length;
    const stillFails = async (candidate: Case): Promise<boolean> => {
      const shrunk = this.mutator.codeOf(candidate);
      // Only something that never ran has gone.
      if (shrunk.source === code.source) return true;
      if (!(await printsDifferently(this.checker, this.older, shrunk))) return false;
      const {verdict, activity} = await this.run(candidate);
      if (!isJudged(verdict) || (activity?.threw !== undefined && !mayThrow)) return false;
      steps.push(candidate);
      code = shrunk;
      if (code.source.length > triedAt * SHRUNK_ENOUGH) return true;
      triedAt = code.source.length;
      await this.tryOtherInputs(candidate);
      return true;
    };
    await shrink({
      testCase: program,
      reducer: this.mutator.codeReducer,
      stillFails,
      maxChecks: MAX_SHRINKING_CHECKS,
      polishes: false,
    });
    await this.tryOtherInputs(steps.at(-1) as Case);
    return [0.6, 0.85, 1, 1, 1].map(share => steps[Math.floor(share * (steps.length - 1))] as Case);
  }

  /** A mutant that still prints differently is mutated further. */
  private async tryMutants(programs: Case[]): Promise<void> {
    const {mutator, choices} = this;
    for (let count = 0; count < MUTANTS; count++) {
      const parent = choices.pick(programs);
      const mutant = choices.chance(0.8) ? mutator.reveal(parent, choices) : mutator.mutate(parent, choices);
      if (!mutant || !(await printsDifferently(this.checker, this.older, mutator.codeOf(mutant)))) continue;
      const {verdict, activity} = await this.run(mutator.withMoreInputs(mutant, choices, false) ?? mutant);
      if (verdict === 'same' && activity?.threw === undefined) programs.push(mutant);
    }
  }

  private async tryOtherInputs(program: Case): Promise<void> {
    for (const mayBreak of [false, true]) {
      const variant = this.mutator.withMoreInputs(program, this.choices, mayBreak);
      if (variant) await this.run(variant);
    }
  }

  /** Checks a variant, and ends the search if it shows a regression that can be trusted. */
  private async run(variant: Case): Promise<CheckResult> {
    this.variants++;
    const result = await tryCheck(this.checker, variant, QUICK);
    const hasValidInputs = result.activity?.threw === undefined;
    const fair = result.differences.filter(difference => hasValidInputs || !this.mutator.needsValidInputs(difference));
    if (fair.length === 0) return result;
    const onOlder = await this.checkOnOlder(variant);
    if (!fair.some(difference => isFreeOf(onOlder, difference) && !failsInTheSameWay(onOlder, difference)))
      return result;
    if ((await tryCheck(this.checker, variant, {only: ONLY.rules})).verdict === 'same') throw new Revealed(variant);
    return result;
  }

  private checkOnOlder(testCase: Case): Promise<CheckResult> {
    return tryCheck(this.checker, testCase, {...QUICK, settings: {subjects: this.older}});
  }
}
