import type fc from 'fast-check';
import type {SubjectVersions} from '../../runs/types.js';
import type {Difference} from '../../case/types.js';

export type AuditVerdict = 'same' | 'differs' | 'uncompiled' | 'unrenderable';

type Arbitrary = fc.Arbitrary<unknown>;

/** By component name, or `path/to/file.tsx#Name`: an arbitrary for some props each, or one for a whole props object. */
export type PropArbitraries = Record<string, Arbitrary | Record<string, Arbitrary>>;

/** The `props` of the config file. As a function it is handed fast-check, so the project need not install that. */
export type AuditProps = PropArbitraries | ((fastCheck: typeof fc) => PropArbitraries);

export interface Place {
  file: string;
  line: number;
}

/** Functions and branch arms: how many there are, and how many ran in what both sides played. */
export interface Coverage {
  ran: number;
  total: number;
}

export interface FileCoverage extends Coverage {
  file: string;
  /** `start` and `end` are offsets in the file's text. */
  neverRan: {line: number; lastLine: number; start: number; end: number}[];
}

export interface LintMessage {
  rule: string;
  line: number;
  message: string;
}

/** A function that must stay uncompiled for a difference to go away. */
export interface Culprit extends Place {
  name: string;
  /** Null when eslint or its hooks plugin is not installed. */
  lint: LintMessage[] | null;
  /** The line on which its body opens: `"use no memo";` goes next. An arrow's expression must become a block first. */
  optOut: {line: number; text: string; hasBlock: boolean};
}

export interface AuditFinding {
  /** The saved case. */
  file: string;
  source: string;
  difference: Difference;
  /** Nearly always one. Empty when leaving every function uncompiled does not help. */
  culprits: Culprit[];
  /** The flags that repeat it, after `lockstep replay FILE`. */
  replayFlags: string[];
  /** The known bug of the compiler that causes it. The app is broken all the same, so this fails the audit. */
  bug?: {name: string; description: string; report?: string};
}

/** One row of the table. Paths are relative to the working folder. */
export interface ComponentReport {
  file: string;
  name: string;
  verdict: AuditVerdict;
  /** Sequences of props and events that both sides ran, and those in which the component showed something. */
  sequences: number;
  rendered: number;
  /** Calls of function components over those sequences. */
  renders: {uncompiled: number; compiled: number};
  /** Of its own function, and of what that uses from its file. */
  coverage?: Coverage;
  /** The components, stories or tests inside which it was judged, when it cannot stand alone. */
  through?: string[];
  /** A Server Component. It stays `unrenderable`, and counts neither as judged nor as failed. */
  server?: boolean;
  /** What was put around it so that it renders, such as `MemoryRouter`. */
  supplied?: string[];
  /** Requests that nothing answered, such as `GET /queue`. */
  unanswered?: string[];
  /** Why it is `uncompiled` or `unrenderable`. */
  reason?: string;
  /** Where the compiler gave that reason. */
  line?: number;
  /** For `unrenderable`: the config that may help. */
  advice?: string;
  /** Why a sequence could not be judged through our own fault. */
  harnessError?: string;
  finding?: AuditFinding;
  /** The corpus entry that already shows its difference, or `baseline`. It is accepted unless `finding.bug` is set. */
  known?: string;
}

export interface AuditReport {
  format: 1;
  seed: number;
  seconds: number;
  subjects: SubjectVersions;
  totals: Record<AuditVerdict, number>;
  components: ComponentReport[];
  coverage: Coverage;
  files: FileCoverage[];
  /** The git revision that `--changed` named. */
  changedSince?: string;
  /** The surroundings that were found, as a wrapper that the user can edit. */
  wrapperFile?: string;
  warnings: string[];
  /** The folder of the saved cases and reports. */
  out: string;
  /** False when it was stopped before every component had its turn. */
  finished: boolean;
}

export interface AuditProgress {
  done: number;
  total: number;
  seconds: number;
  /** The component that has just been judged. */
  latest?: ComponentReport;
}
