import {choicesAt} from '../../../generators/choices.js';
import type {Subjects} from '../../subjects/types.js';
import type {Mutator} from '../../targets/types.js';
import {type CaseSource, numbered} from '../cases.js';
import {printsDifferently} from './printed-code.js';
import {Revealer} from './revealer.js';

/** How many programs one case may screen. It bounds the time that a case takes when the compilers agree on everything. */
export const PROGRAMS_PER_CASE = 16;
/** A change that took this many programs to meet is rare enough to deserve the thorough search. */
const RARE_FROM = 4;
/** A common change gets that search in one case of so many. */
const THOROUGH_EVERY = 3;
/** Keeps these choices apart from those that made the program of the same number. */
const STREAM = 1;

/**
 * `--focus`. Case `i` compiles its own stretch of the programs of `source` with both compilers, until they print one
 * differently, and then looks for a variant that shows the difference. The case is that variant, or else the last
 * program. No case learns from another, so any `--jobs` and any shards give the same cases.
 */
export function focusedOn(source: CaseSource, older: Subjects, mutator: Mutator, seed: number): CaseSource {
  return {
    constructs: source.constructs,
    async draw(index, checker) {
      for (let screened = 1; ; screened++) {
        const program = await source.draw(index * PROGRAMS_PER_CASE + screened - 1, checker);
        const isChanged = await printsDifferently(checker, older, mutator.codeOf(program.testCase));
        if (!isChanged && screened < PROGRAMS_PER_CASE) continue;

        const revealer = new Revealer(checker, older, mutator, choicesAt(seed, index, STREAM));
        const isThorough = screened >= RARE_FROM || index % THOROUGH_EVERY === THOROUGH_EVERY - 1;
        const variant = isChanged ? await revealer.search(program.testCase, isThorough) : undefined;
        const search = {...program.search, screened, changed: Number(isChanged), variants: revealer.variants};
        return {...program, ...numbered(variant ?? program.testCase, seed, index), search};
      }
    },
  };
}
