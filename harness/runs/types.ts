import type {Difference, Dom, TargetName, Verdict} from '../case/types.js';
import type {SubjectVersions} from '../subjects/types.js';
import type {Signature} from '../triage/types.js';

export type Counts = Record<Verdict, number>;

export type {Signature, SubjectVersions};

/** The differences that share a cause, with their smallest case. */
export interface Finding {
  id: string;
  status: 'new' | 'known';
  /** The corpus entry that explains it. */
  known: string | null;
  /** What that entry says of its bug. */
  description?: string;
  target: TargetName;
  check: string;
  hits: number;
  /** The case file. Absolute in memory and in JSON output; relative to the run folder in that folder's own files. */
  file: string;
  token: string;
  /** Seconds from the start of the run. */
  firstSeenAfter: number;
  /** How many cases of its target had been judged by then. */
  firstSeenAfterCases: number;
  signature: Signature;
  /** Exact versions. */
  subjects: SubjectVersions;
  source: string;
  /** False when it was saved as generated, or shrinking was cut short. */
  shrunk: boolean;
  difference: Difference;
  /** Which DOMs showed it. */
  seenIn: Dom[];
  /** Which DOMs were tried and did not. */
  notSeenIn: Dom[];
  /** The compiled output, or both pages, by file name. */
  artifacts: Record<string, string>;
  /** Compiler flags, as pragmas, each of which makes it go away. */
  curedBy: string[];
  /** The place in which the subject differs from its baseline, and without which it goes away. */
  edit?: {id: string; diff: string};
  /** The flags that repeat it, after `lockstep replay FILE`. */
  replayFlags: string[];
  /** What to install for the standalone script beside the case. Missing when there is no script. */
  scriptPackages?: string[];
  /** In a merged report: the other subjects that showed it. */
  alsoOn?: string[];
  /** Set by `--previous`. */
  history?: 'first seen' | 'repeated';
}

export interface TargetStatistics {
  counts: Counts;
  /** How many cases held each construct. One that was never reached has 0. */
  constructs: Record<string, number>;
  /** Of the cases that went through the compiler, how many it memoized, and why it declined functions. */
  compiled: number;
  memoized: number;
  declined: Record<string, number>;
  /** Why cases were `invalid` or `error`. */
  problems: Record<string, number>;
  /** The tokens of the first few such cases. */
  unjudged?: string[];
}

/** A campaign, or several merged. This is the JSON output, and what every report is made from. */
export interface RunReport {
  format: 1;
  seed: number;
  seconds: number;
  /** ISO 8601. */
  startedAt: string;
  subjects: SubjectVersions;
  counts: Counts;
  /** New ones first. */
  findings: Finding[];
  targets: Partial<Record<TargetName, TargetStatistics>>;
  shard?: {index: number; count: number};
  /** `running` is what a killed run leaves behind. */
  state: 'running' | 'finished' | 'interrupted';
  /** Checks and child-process seconds, in all and spent on shrinking. */
  effort: {checks: number; seconds: number; shrinkChecks: number; shrinkSeconds: number};
  /** Cases that the baseline gets wrong in the same way, and those of `compared` passing cases that it gets wrong. */
  baseline?: {subject: string; shared: number; fixed: number; compared: number};
  /** What a reader must know, such as a missing shard. */
  warnings: string[];
  /** The run folder. */
  out: string;
  /** In a merged report: the runs that went into it. */
  parts?: RunPart[];
  /** With `--previous`: the causes that earlier nights saw. */
  earlier?: Signature[];
}

export interface RunPart extends Pick<RunReport, 'seed' | 'subjects' | 'shard' | 'state' | 'startedAt' | 'warnings'> {
  targets: TargetName[];
  cases: number;
}

/** One file as `check`, `replay` and `corpus run` report it. */
export interface CaseReport {
  /** As it was given. */
  file: string;
  verdict: Verdict;
  differences: (Difference & {known: string | null; declared: boolean; inBaseline?: boolean})[];
  reason?: string;
  /** The file is no case at all, and `reason` names it. */
  badInput?: boolean;
  warnings?: string[];
  /** From `corpus run`: whether the entry did what it says, and if not, what to do. */
  outcome?: 'as expected' | 'fixed' | 'regressed';
  advice?: string;
}

export interface CheckReport {
  format: 1;
  seconds: number;
  subjects: SubjectVersions;
  counts: Counts;
  cases: CaseReport[];
}
