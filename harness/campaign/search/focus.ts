import {choicesAt} from '../../../generators/choices.js';
import type {Subjects} from '../../subjects/types.js';
import type {Mutator} from '../../targets/types.js';
import {type CaseSource, numbered, type NumberedCase} from '../cases.js';
import {printsDifferently} from './printed-code.js';
import {Revealer} from './revealer.js';

/** How many programs one case may screen. It bounds the time that a case takes when the compilers agree on everything. */
const PROGRAMS_PER_CASE = 16;
/** A change that shows in this many of them is common. More programs then find a bug sooner than a long search in one. */
const COMMON_FROM = 3;
/** A common change still gets the long search in one case of so many. */
const THOROUGH_EVERY = 6;
/** Every second case is a sweep. */
const SWEEP_EVERY = 2;
/** A sweep takes about as long as a search, and passes over most programs that are large. */
const PROGRAMS_PER_SWEEP = 56;
/** Keeps these choices apart from those that made the program of the same number. */
const STREAM = 1;

/**
 * `--focus`. Case `i` compiles its own stretch of the programs of `source` with both compilers, and looks among those
 * that are printed differently for a variant that shows it. The case is that variant, or else one of the programs.
 * Every second case only sweeps through small programs as they are: that takes one compile each, and so meets a rare
 * construct sooner. No case learns from another, so any `--jobs` and any shards give the same cases.
 */
export function focusedOn(source: CaseSource, older: Subjects, mutator: Mutator, seed: number): CaseSource {
  return {
    constructs: source.constructs,
    async draw(index, checker) {
      const revealer = new Revealer(checker, older, mutator, choicesAt(seed, index, STREAM));
      const [screened, changed]: [NumberedCase[], NumberedCase[]] = [[], []];
      const caseFrom = (program: NumberedCase, variant = program.testCase): NumberedCase => ({
        ...program,
        ...numbered(variant, seed, index),
        search: {...program.search, screened: screened.length, changed: changed.length, variants: revealer.variants},
      });

      const programAt = (place: number): Promise<NumberedCase> =>
        source.draw(index * PROGRAMS_PER_SWEEP + place, checker);

      if (index % SWEEP_EVERY === 1 && source.pairs) {
        for (let place = 0; place < PROGRAMS_PER_SWEEP; place++) {
          const program = await programAt(place);
          if (program.pairs && (await revealer.showsAsItIs(program.testCase))) return caseFrom(program);
        }
        return caseFrom(await programAt(0));
      }
      while (screened.length < PROGRAMS_PER_CASE && changed.length < COMMON_FROM) {
        const program = await programAt(screened.length);
        screened.push(program);
        if (!(await printsDifferently(checker, older, mutator.codeOf(program.testCase)))) continue;
        changed.push(program);
        const variant = await revealer.withOtherInputs(program.testCase);
        if (variant) return caseFrom(program, variant);
      }
      const [smallest] = changed.toSorted((a, b) => a.testCase.source.length - b.testCase.source.length);
      if (!smallest) return caseFrom(screened[0] as NumberedCase);
      const isThorough = changed.length < COMMON_FROM || index % THOROUGH_EVERY === THOROUGH_EVERY - 2;
      return caseFrom(smallest, isThorough ? await revealer.withOtherCode(smallest.testCase) : undefined);
    },
  };
}
