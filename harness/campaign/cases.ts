import path from 'node:path';
import {sampleAt} from '../../generators/choices.js';
import {caseHash, printToken} from '../case/token.js';
import type {Case, TargetName} from '../case/types.js';
import {avoidedConstructs} from '../corpus/expectations.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {SearchCounts} from '../runs/types.js';
import type {Subjects} from '../subjects/types.js';
import {releaseOf} from '../subjects/versions.js';
import {TARGETS} from '../targets/index.js';
import type {Checker} from '../triage/types.js';

export interface NumberedCase {
  testCase: Case;
  index: number;
  token: string;
  constructs: string[];
  pairs?: number[];
  /** What it took to find this case. */
  search?: SearchCounts;
}

export interface CaseSeries {
  constructs: readonly string[];
  /** How many pairs of constructs the generator counts off. */
  pairs?: number;
  at(index: number): NumberedCase;
}

/** Like a series, but it may run checks to find a case. Their results depend on the subjects alone, so the case does too. */
export interface CaseSource {
  constructs: readonly string[];
  pairs?: number;
  draw(index: number, checker: Checker): Promise<NumberedCase>;
}

export interface SeriesOptions {
  seed: number;
  subjects: Subjects;
  entries: readonly CorpusEntry[];
  varyOptions?: boolean;
}

/** The cases of one seed. Each depends on these options and its number, and on nothing that happens in a run. */
export async function caseSeries(target: TargetName, options: SeriesOptions): Promise<CaseSeries> {
  const {seed, subjects, entries, varyOptions} = options;
  const generator = await TARGETS[target].loadGenerator();
  const avoid = avoidedConstructs(entries, subjects);
  const arbitrary = generator.arbitrary({react: releaseOf(subjects.react), avoid, varyOptions});
  return {
    constructs: generator.constructs,
    pairs: generator.countPairs?.(),
    at(index) {
      const {source, extension, constructs, pairs} = sampleAt(arbitrary, seed, index);
      return {...numbered({path: path.resolve(`case${extension}`), source, target}, seed, index), constructs, pairs};
    },
  };
}

export function numbered(testCase: Case, seed: number, index: number): Omit<NumberedCase, 'constructs'> {
  return {testCase, index, token: printToken({target: testCase.target, seed, index, hash: caseHash(testCase.source)})};
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 1e9);
}
