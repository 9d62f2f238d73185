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

export type RuleBreak = Omit<LintMessage, 'rule'>;

/** A function that must stay uncompiled for a difference to go away. */
export interface Culprit extends Place {
  name: string;
  /** Null when eslint or its hooks plugin is not installed. */
  lint: LintMessage[] | null;
  /** Mutations and impure reads in its text, which may be the cause. */
  ruleBreaks?: RuleBreak[];
  /** A library that is known not to work with the compiler, and whose changing state it reads. */
  library?: {name: string; why: string; instead: string};
  /** The line on which its body opens: `"use no memo";` goes next. An arrow's expression must become a block first. */
  optOut: {line: number; text: string; hasBlock: boolean};
}

export interface CompilerBug {
  name: string;
  description: string;
  report?: string;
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
  bug?: CompilerBug;
  /** The corpus entry that already shows it, or `baseline`. It is accepted unless `bug` is set. */
  known?: string;
  /** It was found with the component's earlier differences cured, so its case may show those first. */
  isBehindOthers?: boolean;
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
  /** For `unrenderable`: what the error most likely means. */
  hint?: string;
  /** Why a sequence could not be judged through our own fault. */
  harnessError?: string;
  /** The first of `findings` that fails the audit, or else the first. */
  finding?: AuditFinding;
  /** Each difference, in the order in which they were found. */
  findings?: AuditFinding[];
  /** The corpus entry that already shows its difference, or `baseline`. It is accepted unless `finding.bug` is set. */
  known?: string;
}

export type TestVerdict = 'same' | 'differs' | 'invalid';

/** One test of the project's own suite. */
export interface TestReport {
  file: string;
  /** Its own title. */
  name: string;
  /** The titles of the `describe` blocks around it. */
  describe: string[];
  /** The runner's name for the project, where there are several. */
  project?: string;
  verdict: TestVerdict;
  /** Whether any function that the compiler changes ran in it. If not, `same` says nothing. */
  ranCompiledCode: boolean;
  /** Why it is `invalid`. */
  reason?: string;
  /** For `differs`: the names of the functions that must stay uncompiled. */
  culprits?: string[];
  finding?: TestFinding;
}

export interface TestFinding {
  difference: Pick<Difference, 'message' | 'detail'>;
  /** Whether it fails when compiled. If not, no assertion of its looks at the difference. */
  fails: boolean;
  culprits: Culprit[];
  bug?: CompilerBug;
  /** The words that repeat it, after `lockstep`. */
  command: string[];
}

export interface AuditReport {
  format: 1;
  seed: number;
  startedAt: string;
  seconds: number;
  subjects: SubjectVersions;
  totals: Record<AuditVerdict, number>;
  components: ComponentReport[];
  /** Only with `--tests`, which leaves `components` empty. */
  tests?: TestReport[];
  /** Only with `--tests`. `runs` counts the runs of all or a part of the suite. */
  suite?: {runner: string; compiledFunctions: number; runs: number};
  coverage: Coverage;
  files: FileCoverage[];
  /** The git revision that `--changed` named. */
  changedSince?: string;
  /** The surroundings that were found, as a wrapper that the user can edit. */
  wrapperFile?: string;
  warnings: string[];
  /** The folder of the saved cases and reports. */
  out: string;
  /** Why its silence cannot be trusted. The exit status is then 3. */
  fault?: string;
  /** False when it was stopped before every component had its turn. */
  finished: boolean;
}

export interface AuditProgress {
  done: number;
  total: number;
  seconds: number;
  /** The component that has just been judged. */
  latest?: ComponentReport;
  /** What is going on in the components that have their turn, such as `Form: finding the function to blame`. */
  doing?: string[];
}
