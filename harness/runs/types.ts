import type {Difference, Dom, TargetName, Verdict} from '../case/types.js';
import type {KeptSubject, SubjectVersions} from '../subjects/types.js';
import type {OnOlder, Signature} from '../triage/types.js';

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
  /** 0 for an open regression that only its replay showed. */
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
  /** Set by `--previous`, and by `--since` with an earlier run. */
  history?: 'first seen' | 'repeated';
  /** With `--since`: whether the older subjects pass its case, or fail it in another way. Only then is the run red. */
  regression?: boolean;
  /** What the older subjects do with its case. Absent when they are the same builds, or when there are none. */
  onOlder?: OnOlder;
  /** The first published version that has this regression, as in `babel@1.0.0` or `react@19.2.0`. */
  firstBadVersion?: string;
  /** The other installed compilers that fail its case in the same way. */
  sharedWith?: string[];
  /** The run had no time to shrink the case and compare it with the corpus, so it may be a known bug. */
  untriaged?: true;
  /** For a finding that was carried over from an earlier night: when that night's run started, in ISO 8601. */
  firstSeenOn?: string;
}

export type {OnOlder};

/** A discovery of earlier nights. Its `hits` are those of all these nights together. */
export interface BacklogEntry extends Finding {
  firstSeenOn: string;
  lastSeenOn: string;
  /** On how many nights it was met. */
  nights: number;
  /** What its case needs that everyday code seldom has. The fewer, the more users it can hit. */
  unusual: string[];
  /** A hash of the last corpus that did not explain it. While that stays the same, it need not be looked up again. */
  unknownTo?: string;
}

/** An open regression or a backlog entry that this run took off the list. */
export interface Closed extends Pick<Finding, 'id' | 'regression' | 'known'> {
  message: string;
  why: 'fixed' | 'known' | 'no longer applies' | 'no regression';
}

/** Subjects that a later night can load again. A build that was a folder is copied into the run folder. */
export interface KeptSubjects {
  compiler: KeptSubject;
  react: KeptSubject;
  versions: SubjectVersions;
}

/** What one campaign under `--since` compared. */
export interface Comparison {
  targets: TargetName[];
  subjects: KeptSubjects;
  /** Absent on the first night. */
  older?: KeptSubjects;
  /** Nothing speaks against `subjects`, so the next night compares with them, and not with `older` again. */
  isGood: boolean;
}

/** What `--focus` and `--seeds` did to find cases. */
export interface SearchCounts {
  /** The programs that both compilers compiled, those that they printed differently, and the programs and variants that ran. */
  screened?: number;
  changed?: number;
  variants?: number;
  /** The cases that were mutants of seeds. */
  mutants?: number;
}

/** The pairs of constructs that a generator counts off. */
export interface PairsTried {
  total: number;
  tried: number;
  /** One bit for each pair, deflated, in base64. It lets merged runs count each pair once. */
  which: string;
}

export interface TargetStatistics {
  counts: Counts;
  /** How many cases held each construct. One that was never reached has 0. */
  constructs: Record<string, number>;
  pairs?: PairsTried;
  /** Of the cases that went through the compiler, how many it memoized, and why it declined functions. */
  compiled: number;
  memoized: number;
  declined: Record<string, number>;
  /** Why cases were `invalid` or `error`. */
  problems: Record<string, number>;
  search?: SearchCounts;
  /** The tokens of the first few such cases. */
  unjudged?: string[];
  /** How many cases had some nodes left out of a check, and how many for each reason. */
  waived?: {cases: number; reasons: Record<string, number>};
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
  /** Regressions first, then the other new ones. */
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
  /** With `--since`: one comparison, or in a merged report one for each campaign. */
  since?: Comparison[];
  /** With `--since`: the discoveries of earlier nights, the most ordinary code first. */
  backlog?: BacklogEntry[];
  closed?: Closed[];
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
  differences: (Difference & {known: string | null; declared: boolean; inBaseline?: boolean; onlyWarns?: boolean})[];
  /** Why some nodes were left out of a check. */
  waived?: string[];
  reason?: string;
  /** The file is no case at all, and `reason` names it. */
  badInput?: boolean;
  warnings?: string[];
  /** From `corpus run`: whether the entry did what it says, and if not, what to do. */
  outcome?: 'as expected' | 'fixed' | 'regressed';
  /** From `corpus run --since`, for an entry that did not do what it says: whether that is because something broke. */
  regression?: boolean;
  advice?: string;
}

export interface CheckReport {
  format: 1;
  seconds: number;
  subjects: SubjectVersions;
  counts: Counts;
  cases: CaseReport[];
}
