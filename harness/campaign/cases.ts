import path from 'node:path';
import {sampleAt} from '../../generators/choices.js';
import {caseHash, printToken} from '../case/token.js';
import type {Case, TargetName} from '../case/types.js';
import {avoidedConstructs} from '../corpus/expectations.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {Subjects} from '../subjects/types.js';
import {releaseOf} from '../subjects/versions.js';
import {TARGETS} from '../targets/index.js';

export interface NumberedCase {
  testCase: Case;
  index: number;
  token: string;
  constructs: string[];
}

export interface CaseSeries {
  constructs: readonly string[];
  at(index: number): NumberedCase;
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
    at(index) {
      const {source, extension, constructs} = sampleAt(arbitrary, seed, index);
      const token = printToken({target, seed, index, hash: caseHash(source)});
      return {testCase: {path: path.resolve(`case${extension}`), source, target}, index, token, constructs};
    },
  };
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 1e9);
}
