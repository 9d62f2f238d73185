import {type Choices, choicesAt} from '../../../generators/choices.js';
import {InputError} from '../../case/errors.js';
import {readCasesAt} from '../../case/find.js';
import type {Case, TargetName} from '../../case/types.js';
import {ONLY} from '../../targets/questions.js';
import type {Mutator} from '../../targets/types.js';
import {sameFailure, tryCheck} from '../../triage/evidence.js';
import type {Checker} from '../../triage/types.js';
import {type CaseSource, numbered} from '../cases.js';

/** Of every so many cases, one is generated as usual and the rest are mutants. */
const GENERATED_EVERY = 4;
const SPLICE_SHARE = 0.35;
const MAX_MUTATIONS = 4;
/** How many mutants a case may throw away before it settles for a generated program. */
const TRIES = 8;
const STREAM = 2;

export interface Seeds {
  cases: Case[];
  /** How many files were left out, by reason. */
  leftOut: Record<string, number>;
}

/** The files at these paths that can be mutated. A folder of fixtures holds much else, which is counted and no error. */
export async function readSeeds(
  paths: readonly string[],
  target: TargetName,
  mutator: Mutator,
  aliases?: Record<string, string>,
): Promise<Seeds> {
  const seeds: Seeds = {cases: [], leftOut: {}};
  for (const given of paths) {
    const outcomes = await readCasesAt(given);
    const [first] = outcomes;
    if (!first) throw new InputError(`--seeds: ${given}: no case files there`);
    if (outcomes.length === 1 && 'problem' in first) throw new InputError(`--seeds: ${first.problem}`);
    for (const outcome of outcomes) {
      const isCase = 'testCase' in outcome && outcome.testCase.target === target;
      const seed = isCase ? mutator.asSeed(outcome.testCase, aliases) : `it is no ${target} case`;
      if (typeof seed === 'string') seeds.leftOut[seed] = (seeds.leftOut[seed] ?? 0) + 1;
      else seeds.cases.push(seed);
    }
  }
  return seeds;
}

/** `--seeds`. Most cases are mutants of the seeds, and the rest come from `generated`. */
export function withMutants(generated: CaseSource, seeds: readonly Case[], mutator: Mutator, seed: number): CaseSource {
  async function mutantOf(choices: Choices, index: number, checker: Checker): Promise<Case | undefined> {
    const parents = [choices.pick(seeds)];
    let mutant = parents[0] as Case;
    if (choices.chance(SPLICE_SHARE)) {
      const donor = choices.chance(0.75) ? choices.pick(seeds) : (await generated.draw(index, checker)).testCase;
      parents.push(donor);
      mutant = mutator.splice(mutant, donor, choices) ?? mutant;
    }
    for (let count = choices.integer(0, MAX_MUTATIONS); count > 0; count--) {
      mutant = mutator.mutate(mutant, choices) ?? mutant;
    }
    mutant = mutator.withMoreInputs(mutant, choices, choices.chance(0.2)) ?? mutant;
    // The static check of the rules has passed. This one runs the mutant, and also drops one that no longer makes sense.
    const {verdict, activity} = await tryCheck(checker, mutant, {only: ONLY.rules});
    const isSound = verdict === 'same' && activity?.threw === undefined;
    return isSound && !(await repeatsFailure(checker, mutant, parents)) ? mutant : undefined;
  }

  return {
    constructs: generated.constructs,
    async draw(index, checker) {
      const choices = choicesAt(seed, index, STREAM);
      for (let tries = 0; tries < TRIES && index % GENERATED_EVERY !== GENERATED_EVERY - 1; tries++) {
        const mutant = await mutantOf(choices, index, checker);
        if (mutant) return {...numbered(mutant, seed, index), constructs: [], search: {mutants: 1}};
      }
      return generated.draw(index, checker);
    },
  };
}

const results = new WeakMap<Case, ReturnType<typeof tryCheck>>();

/** Most of a corpus fails on the compiler that it was found on. A mutant that fails as its seed does is no news. */
async function repeatsFailure(checker: Checker, mutant: Case, parents: readonly Case[]): Promise<boolean> {
  for (const parent of parents)
    if (!results.has(parent)) results.set(parent, tryCheck(checker, parent, {only: 'render'}));
  const inherited = (await Promise.all(parents.map(parent => results.get(parent)))).flatMap(
    result => result?.differences ?? [],
  );
  if (inherited.length === 0) return false;
  const result = await tryCheck(checker, mutant, {only: 'render'});
  return inherited.some(difference => sameFailure(result, difference));
}
