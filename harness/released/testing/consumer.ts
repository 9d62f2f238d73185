// A user's program, written against the release. It is only type-checked, never run.
import type {Arbitrary} from 'fast-check';
import {
  check,
  defineConfig,
  fuzz,
  InputError,
  pageArbitrary,
  programArbitrary,
  scheduleArbitrary,
  shrink,
} from 'react-lockstep';
import type * as Lockstep from 'react-lockstep';
import {testCorpus} from 'react-lockstep/vitest';

const checkOptions: Lockstep.CheckOptions = {
  compiler: 'oxc',
  react: '19.3.1',
  baseline: 'babel',
  corpus: 'none',
  shippedCorpus: false,
  compilerOptions: {target: '18'},
  mode: 'all',
  alias: {shared: './shared.ts'},
  wrapper: './wrap.jsx',
  bailouts: true,
  compilerOff: false,
  jobs: 1,
  browser: false,
  chrome: 'chrome',
};
const fuzzOptions: Lockstep.FuzzOptions = {
  ...checkOptions,
  target: 'ssr',
  seed: 1,
  runs: 1,
  time: '1m',
  shard: '1/2',
  out: 'out',
  previous: 'last',
  maxFindings: 1,
  shrink: true,
  varyOptions: true,
  confirm: false,
};
const hooks: Lockstep.FuzzHooks = {signal: AbortSignal.abort(), onFinding: (finding: Lockstep.Finding) => finding.id};
const inputs: Lockstep.CaseInput[] = ['case.jsx', {source: ''}, {source: '', extension: '.tsx'}];
const forReact: Lockstep.ArbitraryOptions = {react: '19.3.1'};

export const runs: Lockstep.RunReport[] = [await fuzz(), await fuzz({...fuzzOptions, ...hooks, time: 60})];
export const checks: Lockstep.CheckReport[] = [await check('case.jsx'), await check(inputs, checkOptions)];
export const shrunk: Lockstep.Shrunk[] = [await shrink('case.jsx'), await shrink({source: ''}, checkOptions)];
export const cases: Arbitrary<Lockstep.GeneratedCase>[] = [
  programArbitrary(),
  programArbitrary(forReact),
  pageArbitrary(),
  pageArbitrary(forReact),
];
export const schedules: Arbitrary<readonly string[]>[] = [scheduleArbitrary(['a']), scheduleArbitrary(['a'], forReact)];
export const config: Lockstep.Config = defineConfig({...fuzzOptions, props: fc => ({Card: {title: fc.string()}})});
export const error: Error = new InputError('bad input');
export const verdicts: Lockstep.Verdict[] = ['same', 'differs', 'invalid', 'skipped', 'error'];
testCorpus();
testCorpus('corpus', checkOptions);

// `Pick` does not compile when a field is gone.
export type Fields = [
  Pick<
    Lockstep.RunReport,
    'format' | 'seed' | 'seconds' | 'startedAt' | 'subjects' | 'counts' | 'findings' | 'targets'
  >,
  Pick<Lockstep.RunReport, 'shard' | 'state' | 'effort' | 'baseline' | 'warnings' | 'out' | 'parts' | 'earlier'>,
  Pick<NonNullable<Lockstep.RunReport['baseline']>, 'subject' | 'shared' | 'fixed' | 'compared'>,
  Pick<NonNullable<Lockstep.RunReport['targets']['ssr']>, 'counts' | 'constructs' | 'compiled' | 'memoized'>,
  Pick<NonNullable<Lockstep.RunReport['targets']['ssr']>, 'declined' | 'problems' | 'unjudged'>,
  Pick<Lockstep.Finding, 'id' | 'status' | 'known' | 'target' | 'check' | 'hits' | 'file' | 'token' | 'firstSeenAfter'>,
  Pick<Lockstep.Finding, 'firstSeenAfterCases' | 'signature' | 'subjects' | 'source' | 'shrunk' | 'difference'>,
  Pick<Lockstep.Finding, 'seenIn' | 'notSeenIn' | 'artifacts' | 'curedBy' | 'edit' | 'replayFlags' | 'scriptPackages'>,
  Pick<Lockstep.Finding, 'alsoOn' | 'history'>,
  Pick<Lockstep.CheckReport, 'format' | 'seconds' | 'subjects' | 'counts' | 'cases'>,
  Pick<
    Lockstep.CaseReport,
    'file' | 'verdict' | 'differences' | 'reason' | 'badInput' | 'warnings' | 'outcome' | 'advice'
  >,
  Pick<Lockstep.CaseReport['differences'][number], 'known' | 'declared' | 'inBaseline'>,
  Pick<Lockstep.Difference, 'check' | 'message' | 'symptom' | 'conclusive' | 'fingerprint' | 'detail'>,
  Pick<Lockstep.Difference, 'expected' | 'actual' | 'timeline' | 'pinnedSource'>,
  Pick<Lockstep.GeneratedCase, 'source' | 'extension' | 'constructs'>,
  Pick<Lockstep.Shrunk, 'source' | 'difference'>,
];
