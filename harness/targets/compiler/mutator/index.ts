import type {Choices} from '../../../../generators/choices.js';
import {InputError} from '../../../case/errors.js';
import {findEntryPoint, parseCase} from '../../../case/parse.js';
import type {Case} from '../../../case/types.js';
import {isSubset} from '../../../shrink/best-case.js';
import {type Draft, draftOf} from '../../../shrink/draft.js';
import {applyEdits} from '../../../shrink/edits.js';
import {scopesOf} from '../../../syntax/scope.js';
import type {Change, Mutator} from '../../types.js';
import {A_THROW} from '../compare.js';
import {violations} from '../reducer/rules/index.js';
import {codeReducer} from './code-reducer.js';
import {liveCodeOf} from './live-code.js';
import {moreRenders} from './more-renders.js';
import {throughExpression, throughMemo, throughVariable} from './mutations/detours.js';
import {
  listToProp,
  literalToProp,
  oneMoreInput,
  otherChain,
  otherOperator,
  otherVariable,
  propToLiteral,
  swapValues,
} from './mutations/inputs.js';
import {showVariables} from './mutations/show.js';
import {type Splice, spliceComponent, spliceExpression} from './mutations/splices.js';
import {changeObject, dropStatement, intoBlock, moveStatement, reassign, returnEarly} from './mutations/statements.js';
import {asSeed} from './seed.js';
import {type Mutation, NothingToChange, Workpiece} from './workpiece.js';

/** Those that bring a miscompilation to light which a program already holds. Some are repeated, to be drawn more often. */
const REVEALING: Mutation[] = [
  showVariables,
  showVariables,
  oneMoreInput,
  oneMoreInput,
  oneMoreInput,
  literalToProp,
  literalToProp,
  listToProp,
  swapValues,
  propToLiteral,
  otherVariable,
  changeObject,
];

export const MUTATIONS: Record<string, Mutation> = {
  oneMoreInput,
  listToProp,
  swapValues,
  literalToProp,
  propToLiteral,
  otherVariable,
  otherOperator,
  otherChain,
  throughExpression,
  throughVariable,
  throughMemo,
  intoBlock,
  moveStatement,
  dropStatement,
  returnEarly,
  reassign,
  changeObject,
  showVariables,
};

export const SPLICES: Record<string, Splice> = {spliceComponent, spliceExpression};

/** Most mutations have no place in a given program, or break a rule there. */
const TRIES = 12;
/** The globals that a mutation may bring in. */
const PLAIN_GLOBALS = ['undefined', 'JSON', 'console', 'Map'];

export const programMutator: Mutator = {
  asSeed,
  codeReducer,
  codeOf: liveCodeOf,
  mutate: (testCase, choices) => mutateWith(Object.values(MUTATIONS), testCase, choices),
  reveal: (testCase, choices) => mutateWith(REVEALING, testCase, choices),
  splice: (testCase, donor, choices) => spliceWith(Object.values(SPLICES), testCase, donor, choices),
  withMoreInputs(testCase, choices, mayBreak) {
    return changed(testCase, moreRenders(draftFrom(testCase), choices, mayBreak));
  },
  // A compiler may drop a read whose value nobody uses, and reorder those that throw.
  needsValidInputs: ({expected}) => expected?.startsWith(A_THROW) ?? false,
};

export function spliceWith(splices: readonly Splice[], host: Case, donor: Case, choices: Choices): Case | undefined {
  const given = draftFrom(donor);
  const mutations = splices.map(splice => (piece: Workpiece) => splice(piece, given));
  const path = donor.path.endsWith('.tsx') ? donor.path : host.path;
  return mutateWith(mutations, {...host, path}, choices, globalsOf(given));
}

/** The program after one of these mutations, which leaves no name undeclared and breaks no further rule. */
export function mutateWith(
  mutations: readonly Mutation[],
  testCase: Case,
  choices: Choices,
  moreGlobals: readonly string[] = [],
): Case | undefined {
  const draft = draftFrom(testCase);
  const globals = new Set([...PLAIN_GLOBALS, ...moreGlobals, ...globalsOf(draft)]);
  const broken = violations(draft.file);
  for (let tries = 0; tries < TRIES; tries++) {
    try {
      const piece = new Workpiece(draft, choices);
      const change = choices.pick(mutations)(piece);
      const mutant = changed(testCase, change && [...piece.supporting, ...change]);
      if (!mutant) continue;
      const after = draftFrom(mutant);
      const isWhole = findEntryPoint(after.file) && globalsOf(after).every(name => globals.has(name));
      if (isWhole && isSubset(violations(after.file), broken)) return mutant;
    } catch (error) {
      if (!(error instanceof NothingToChange || error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

function draftFrom(testCase: Case): Draft {
  return draftOf(testCase, parseCase(testCase));
}

function globalsOf({file}: Draft): string[] {
  return scopesOf(file).free.map(({name}) => name);
}

function changed(testCase: Case, change: Change | undefined): Case | undefined {
  const source = change && applyEdits(testCase.source, change);
  return source === undefined || source === testCase.source ? undefined : {...testCase, source};
}
