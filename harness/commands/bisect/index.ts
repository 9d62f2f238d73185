import {optionsFor} from '../check/index.js';
import type {CheckOptions} from '../../options/schema.js';
import {Pool} from '../../execution/processes/pool.js';
import {settingsFrom} from '../../options/settings.js';
import {InputError} from '../../case/errors.js';
import type {Case, CheckResult} from '../../case/types.js';
import {publishedVersions} from '../../subjects/npm.js';
import {exactVersion} from '../../subjects/resolve.js';
import type {SubjectName} from '../../subjects/versions.js';
import {versionsBetween} from '../../subjects/versions-between.js';
import {readEnds} from './ends.js';
import {failureBetween, outcomeOf, type Outcome} from './outcome.js';
import {findChange} from '../../subjects/find-change.js';

export interface BisectOptions extends CheckOptions {
  good: string;
  bad: string;
  onTry?(tried: Tried): void;
}

export interface Tried extends Outcome {
  version: string;
}

export interface Bisection {
  format: 1;
  subject: SubjectName;
  /** What happened in `first`. */
  change: 'broke' | 'fixed';
  /** The first version after the change, and the last before it. */
  first: string;
  last: string;
  /** The versions between those two, none of which could be judged. */
  undecided: string[];
  skipped: {version: string; reason: string}[];
  check: string;
  message: string;
  tried: Tried[];
}

/** A version that does not install or load gives a verdict too. */
async function checkOn(
  subject: SubjectName,
  version: string,
  testCase: Case,
  options: CheckOptions,
): Promise<CheckResult> {
  // A process per version: in a shared one, every version that was tried would stay in memory.
  const pool = new Pool(1);
  try {
    const settings = await settingsFrom({
      ...options,
      ...(subject === 'react' ? {react: version} : {compiler: `${subject}@${version}`}),
    });
    return await pool.check({testCase, settings});
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {verdict: 'invalid', differences: [], reason: error.message};
  } finally {
    await pool.close();
  }
}

/** Finds the published version in which a case starts or stops failing. */
export async function bisect(testCase: Case, {good, bad, onTry, ...given}: BisectOptions): Promise<Bisection> {
  const options = optionsFor(testCase, {...given, recordedSubjects: true});
  const {subject, ends} = readEnds({good, bad}, testCase.target, options.compiler);
  const [goodVersion, badVersion] = [await exactVersion(subject, ends.good), await exactVersion(subject, ends.bad)];
  if (goodVersion === badVersion) throw new InputError(`--good and --bad are both ${goodVersion}`);
  const on = (version: string): Promise<CheckResult> => checkOn(subject, version, testCase, options);
  const failure = failureBetween(
    {version: goodVersion, result: await on(goodVersion)},
    {version: badVersion, result: await on(badVersion)},
  );

  const tried: Tried[] = [];
  const note = (entry: Tried): void => {
    tried.push(entry);
    onTry?.(entry);
  };
  note({version: goodVersion, outcome: 'passes'});
  note({version: badVersion, outcome: 'fails'});
  const versions = versionsBetween(subject, [goodVersion, badVersion], (await publishedVersions(subject)).versions);
  const change = versions[0] === goodVersion ? 'broke' : 'fixed';
  const found = await findChange(versions, async version => {
    const judged = outcomeOf(await on(version), failure);
    note({version, ...judged});
    return judged.outcome === 'skipped'
      ? 'skip'
      : (judged.outcome === 'fails') === (change === 'broke')
        ? 'after'
        : 'before';
  });
  const skipped = tried
    .filter(({outcome}) => outcome === 'skipped')
    .map(({version, reason = ''}) => ({version, reason}));
  const {check, message} = failure.difference;
  return {format: 1, subject, change, ...found, skipped, check, message, tried};
}
