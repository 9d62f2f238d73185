// A config file imports the library, so what a command needs loads only when it is called.
import type {CheckOptions, FuzzOptions} from '../../options/schema.js';
import type {CheckReport, Finding, RunReport} from '../../runs/types.js';
import {InputError} from '../../case/errors.js';
import type {ReadOutcome} from '../../case/find.js';
import type {Difference} from '../../case/types.js';

/** A path, or a case's text, as the arbitraries give it. The text's imports start at the working folder. */
export type CaseInput = string | {source: string; extension?: '.js' | '.jsx' | '.ts' | '.tsx'};

export interface FuzzHooks {
  /** Ends the run early, with a whole report. */
  signal?: AbortSignal;
  onFinding?(finding: Finding): void;
}

export interface Shrunk {
  source: string;
  difference: Difference;
}

async function validCheckOptions(options: CheckOptions): Promise<CheckOptions> {
  const {checkOptionsSchema, validated} = await import('../../options/schema.js');
  return validated(checkOptionsSchema, options, key => key);
}

async function read(input: CaseInput, index: number): Promise<ReadOutcome[]> {
  const [{readCasesAt}, {caseFrom}] = await Promise.all([import('../../case/find.js'), import('../../case/read.js')]);
  if (typeof input === 'string') {
    const found = await readCasesAt(input);
    return found.length > 0 ? found : [{file: input, problem: `${input}: no case files there`}];
  }
  const file = `case-${index + 1}${input.extension ?? '.jsx'}`;
  try {
    return [{file, testCase: caseFrom(file, input.source)}];
  } catch (error) {
    if (error instanceof InputError) return [{file, problem: error.message}];
    throw error;
  }
}

/** Runs a campaign, as `lockstep fuzz` does. */
export async function fuzz({signal, onFinding, ...options}: FuzzOptions & FuzzHooks = {}): Promise<RunReport> {
  const [{fuzzOptionsSchema, validated}, {runCampaign}] = await Promise.all([
    import('../../options/schema.js'),
    import('../../campaign/campaign.js'),
  ]);
  return runCampaign(
    validated(fuzzOptionsSchema, options, key => key),
    {signal, onFinding},
  );
}

/** Checks files, folders, globs or texts. Each call starts child processes, so give many cases at once. */
export async function check(cases: CaseInput | readonly CaseInput[], options: CheckOptions = {}): Promise<CheckReport> {
  const valid = await validCheckOptions(options);
  const [{checkCases}, {loadCorpus}] = await Promise.all([import('../check/index.js'), import('../../corpus/load.js')]);
  const outcomes = await Promise.all([cases].flat().map(read));
  return checkCases(outcomes.flat(), {...valid, entries: (await loadCorpus(valid)).entries});
}

/** The smallest case that fails in the same way. It rejects with an `InputError` when the case does not fail. */
export async function shrink(input: CaseInput, options: CheckOptions = {}): Promise<Shrunk> {
  const [{shrinkCase}, {caseFrom, readCase}] = await Promise.all([
    import('../shrink/index.js'),
    import('../../case/read.js'),
  ]);
  const original =
    typeof input === 'string' ? readCase(input) : caseFrom(`case${input.extension ?? '.jsx'}`, input.source);
  const {testCase, difference} = await shrinkCase(
    original,
    await validCheckOptions(options),
    typeof input === 'string' ? input : 'the case',
  );
  return {source: testCase.source, difference};
}
