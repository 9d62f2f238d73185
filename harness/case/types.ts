import type {TargetName} from '../targets/index.js';

export type {TargetName};
export type Verdict = 'same' | 'differs' | 'invalid' | 'skipped' | 'error';
export type Build = 'development' | 'production';
export type Dom = 'jsdom' | 'chromium';
export type Mode = 'infer' | 'all' | 'annotation';
export type BuiltInCompiler = 'babel' | 'oxc' | 'swc' | 'rspack' | 'bun';
/** An adapter module that calls itself `port` is `adapter:port`, so that a misspelt `babel` is not taken for one. */
export type CompilerName = BuiltInCompiler | `adapter:${string}`;
export type Json = null | boolean | number | string | Json[] | {[key: string]: Json};

/** One input. Pragmas and the schedule live in the source, so this is all that anything downstream sees. */
export interface Case {
  /** Absolute. Gives the language and the base of imports; a generated case has no file there. */
  path: string;
  source: string;
  target: TargetName;
}

/** One failed check of one case. */
export interface Difference {
  check: string;
  /** One line, such as `render 2: 0 became 1`. */
  message: string;
  /**
   * How it fails, without the names, values and positions of this case. A shrunk case must keep the same symptom, and
   * findings are grouped by it first.
   */
  symptom: string;
  /** The symptom alone names the cause, as the text of a compiler's panic does. */
  conclusive?: boolean;
  /** Faults that can be read in what the subject wrote, such as a name that is never declared. They tell causes apart. */
  signs?: string[];
  /** Only a check or a schedule that came after the first release shows it. A corpus entry from before merely warns of it. */
  added?: boolean;
  /** A hash of exactly what the subject did wrong: equal on two subjects only when they fail in the same way. */
  fingerprint: string;
  /** Plain text for a reader: a tree with `-` and `+` lines, or the bytes around the first that differs. */
  detail: string;
  expected?: string;
  actual?: string;
  /** The failing schedule, one line per step. */
  timeline?: string[];
  /** For a case that was tried under many schedules or builds: its source with the failing one written in. */
  pinnedSource?: string;
}

/** What the compiler made of a case. */
export interface Compilation {
  memoized: boolean;
  declined: {reason: string; file?: string; line?: number; functionName?: string; internal?: boolean}[];
  compiled?: {file: string; line?: number; functionName?: string}[];
}

/** What a compiler case did when it ran. */
export interface Activity {
  /** Whether the reference ever showed any DOM. */
  rendered: boolean;
  /** The message of the reference's first error. */
  threw?: string;
  /** In a case of an app: the reference's requests that nothing answered. */
  unanswered?: string[];
  /** Counted only in a case with `events`. */
  renders: {reference: number; subject: number};
  /** With `settings.coverage`: the ids of the functions and branch arms that the reference entered. */
  covered?: string[];
}

export interface CheckResult {
  verdict: Verdict;
  /** Most telling first. Empty unless the verdict is `differs`. */
  differences: Difference[];
  /** Why the verdict is `invalid`, `skipped` or `error`, in one line. */
  reason?: string;
  warnings?: string[];
  /** Why some nodes were left out of a check: each reason that was seen while the case ran. */
  waived?: string[];
  compilation?: Compilation;
  activity?: Activity;
  /** Text by file name, such as `compiled.js` or `streamed.html`. Given only when the request asks. */
  artifacts?: Record<string, string>;
}

/** Where a corpus case is expected to fail: `@fails babel >=1.0.0 (render)`. */
export interface Expectation {
  subject: CompilerName | 'react';
  /** Comparators, such as `>=18.2.0 <19.0.0`, or `*`. */
  range: string;
  checks: string[];
}

/** What a saved finding was seen with. The values are those that the flags of the same names take. */
export interface Recorded {
  compiler?: string;
  react?: string;
  baseline?: string;
  /** The place in the subject's code that caused the failure. Unlike the other fields, it has no flag. */
  edit?: string;
  mode?: Mode;
  compilerOptions?: Record<string, Json>;
  aliases?: Record<string, string>;
  wrapper?: string;
  app?: string;
  bailouts?: boolean;
  build?: Build;
  dom?: Dom;
}

export interface Pragmas {
  /** React's fixture pragmas: `@flag` is true, `@flag:json` its value. */
  fixture: Record<string, Json>;
  /** `@node <23` */
  node?: string;
  /** `@react >=19` */
  react?: string;
  /** `@build production` */
  build?: Build;
  /** `@strict`: render under StrictMode. */
  strict?: boolean;
  /** `@recorded {…}` */
  recorded?: Recorded;
  /** One `@fails` line each. */
  fails: Expectation[];
  /** `@avoid name…`: constructs to generate rarely while this bug is present. */
  avoid: string[];
  /** `@repair name…`: rewrites that take this bug's trigger out of a program. */
  repair: string[];
  /** `@checks 2`: the set of checks that a corpus entry was stored under. Without it, that of the first release. */
  checks?: number;
  /** `@cause name`: the entry of which this one is another spelling. One fix in the subject would cure both. */
  cause?: string;
  /** `@report owner/repo#1`: the upstream report. */
  report?: string;
}
