import type {File, Node} from '@babel/types';
import type {Arbitrary} from 'fast-check';
import type {Choices} from '../../generators/choices.js';
import type {Case, CheckResult, Difference, Json, Mode} from '../case/types.js';
import type {App} from '../execution/app/types.js';
import type {Standalone} from '../standalone/types.js';
import type {Subjects} from '../subjects/types.js';

/** What is compared. The parts load apart: a child process needs only the oracle, and the parent never does. */
export interface Target {
  /** The export that makes a file a case of this target, such as `SSR_ENTRYPOINT`. */
  entryPoint: string;
  /** The subject that `--baseline` replaces and that a corpus entry's expectations name. */
  subject: 'compiler' | 'react';
  /** Its place among the targets in runs, reports and help, lowest first. */
  position: number;
  wording: TargetWording;
  /** Its schedules are not written in the steps of case/schedule.ts, so only it can read them. */
  hasOwnSteps?: boolean;
  shrunkStyle?: ShrunkStyle;
  /** The symptom that the oracle gives a case that never ends. When the process has to be killed, it gets the same. */
  hangSymptom?: string;
  /** The subjects with the packages that only this target needs, installed if need be. Or else why it cannot run on them. */
  equip?(subjects: Subjects): Promise<Subjects | string>;
  loadGenerator(): Promise<CaseGenerator>;
  loadOracle(): Promise<Oracle>;
  loadReducer(): Promise<Reducer>;
  /** Without it, `--focus` and `--seeds` leave this target's cases as they are generated. */
  loadMutator?(): Promise<Mutator>;
  loadCauses(): Promise<Causes>;
  /** Without it, this target's findings get no `repro.mjs`. */
  loadStandalone?(): Promise<Standalone>;
}

/** What reports call a target. */
export interface TargetWording {
  /** Goes after a number of cases, as in "200 pages streamed, buffered and hydrated". */
  compared: string;
  /** The part of React that a bug report is about. */
  product: string;
  /** The sentence that opens a bug report: what the case should do. */
  claim: string;
  /** The heading of its bugs in the catalogue. */
  catalogueTitle: string;
}

/** How the shared reductions write a shrunk case of this target. */
export interface ShrunkStyle {
  /** The name of its main component. Default: `App`. */
  componentName?: string;
  /** An entry point that fits on one line stays there. Otherwise each of its fields gets a line. */
  keepsEntryOnOneLine?: boolean;
  /** A string may shrink to a number. That suits values that are operands, and not the text of a page. */
  stringsBecomeNumbers?: boolean;
}

export interface GeneratorOptions {
  /** The React release to write for, as `major.minor.patch`. What it lacks is left out. */
  react: string;
  /** Constructs that trigger known bugs. They stay out of most cases, never all. */
  avoid?: readonly string[];
  /** Draw the compiler's own flags per case, as pragmas. */
  varyOptions?: boolean;
  /** Statements in a program's main function, in place of a drawn number. */
  size?: number;
}

export interface GeneratedCase {
  source: string;
  extension: '.jsx' | '.tsx';
  /** The constructs that this case holds, each once. */
  constructs: string[];
  /** The pairs of constructs that it was written to try, by their numbers. */
  pairs?: number[];
}

export interface CaseGenerator {
  /** Every construct's name, so that one that is never reached shows. */
  constructs: readonly string[];
  /** How many pairs of constructs it counts off, if it does. They are numbered from 0. */
  countPairs?(): number;
  arbitrary(options: GeneratorOptions): Arbitrary<GeneratedCase>;
}

/** All that decides a verdict, apart from the case. Plain data: it crosses to child processes. */
export interface CheckSettings {
  subjects: Subjects;
  mode?: Mode;
  compilerOptions?: Record<string, Json>;
  /** Import name to absolute path. */
  aliases?: Record<string, string>;
  /** A module whose default export wraps every case in providers. */
  wrapper?: string;
  /** The app that cases are part of: it decides how their imports load, and time passes in their pages. */
  app?: App;
  /** The only modules of the user's to compile, if not all. */
  compileOnly?: string[];
  /** Runs the case without the compiler and no more, to learn its `activity`. */
  referenceOnly?: boolean;
  /** Sources, by absolute path, that stand in for the user's own modules. */
  overrides?: Record<string, string>;
  /** Also say which functions and branch arms of the user's own modules ran, in `activity.covered`. */
  coverage?: boolean;
  /** Report the compiler's internal errors as differences. */
  bailouts?: boolean;
  /** The Chromium executable to run in, in place of jsdom. */
  chrome?: string;
  /** Chromium is started for this check and closed after it, since it takes more memory than a child does. */
  closesChrome?: boolean;
  /** Runs the subject's side with the compiler off too, to show that the harness alone raises no alarm. */
  compilerOff?: boolean;
}

export interface CheckRequest {
  testCase: Case;
  settings: CheckSettings;
  /** Also give `artifacts`. */
  artifacts?: boolean;
  /** Only this check matters, as in shrinking, so the oracle may skip the work of the others. */
  only?: string;
}

/** Whose code runs now. If the process dies or hangs, this decides the verdict. */
export type Phase = 'harness' | 'reference' | 'compiler' | 'subject';

/** Runs in a child process. Throws `InputError` for bad input; any other throw is a fault of the harness. */
export type Oracle = (request: CheckRequest, enter: (phase: Phase) => void) => Promise<CheckResult>;

/** Puts `text` in place of the source from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Edits that make sense only together. */
export type Change = readonly Edit[];

/** Changes of which any subset makes sense. The shrinker finds by bisection those that keep the failure. */
export interface Batch {
  batch: readonly Change[];
  /** Most likely all of them do, so they are first tried all at once. */
  likely?: boolean;
}

/** A string is a whole source. */
export type Candidate = string | Change | Batch;

export interface Reduction {
  name: string;
  /** Simpler cases to try, boldest first. `file` is the parse of `testCase`, and is shared: do not change it. */
  candidates(testCase: Case, file: File): Iterable<Candidate>;
}

export interface Reducer {
  reductions: readonly Reduction[];
  /** The rules (of React, of HTML nesting) that a case breaks. A reduction may not add to them. */
  violations(file: File): string[];
  /** What a node weighs beyond the usual, so that a rewrite to a plainer form counts as simpler even if it is longer. */
  weigh?(node: Node): number;
  /** Last touches that give a shrunk case its conventional look. They need not make it simpler. */
  finishes?: readonly Reduction[];
}

/** Makes variants of a case. Each gives undefined if it finds no change that keeps the target's rules. */
export interface Mutator {
  /** A user's case in the form that the rest expect, or why it cannot be mutated. Generated cases have that form. */
  asSeed(testCase: Case, aliases?: Record<string, string>): Case | string;
  mutate(testCase: Case, choices: Choices): Case | undefined;
  /** A mutation that is likely to show a miscompilation which the case already holds. */
  reveal(testCase: Case, choices: Choices): Case | undefined;
  splice(testCase: Case, donor: Case, choices: Choices): Case | undefined;
  /** The same code with other inputs. With `mayBreak`, also with inputs that it may not be written for, such as null. */
  withMoreInputs(testCase: Case, choices: Choices, mayBreak: boolean): Case | undefined;
  /** Whether a subject may rightly differ in this way for inputs on which the reference throws. */
  needsValidInputs(difference: Difference): boolean;
  /** The code that can run, without the inputs. It is only good for compiling. */
  codeOf(testCase: Case): Case;
  /** Shrinks the code and keeps the inputs. */
  codeReducer: Reducer;
}

/** Rewrites one known trigger into a form that means the same and that subjects get right. */
export interface Repair {
  name: string;
  /** Changes `file` in place. False when the trigger is absent. */
  apply(file: File): boolean;
  /** Whether this trigger can give such a difference at all. Guards against a cure by accident. */
  explains(difference: Difference): boolean;
}

/** What tells one cause from another. */
export interface Causes {
  repairs: readonly Repair[];
  /** What a shrunk case needs beyond what every case has, in words that equal causes share. */
  features(file: File): string[];
  /** The features that many bugs need, or that shrinking often cannot take out. They are weak evidence of a cause. */
  commonFeatures?: readonly string[];
  /** The signs that only one bug leaves. A shrunk case with one of them and an entry's symptom is that entry's bug. */
  tellingSigns?: readonly string[];
  /** What is too ordinary to be a feature. It tells apart two cases that have only common features. */
  details?(file: File): string[];
  /** The features that most apps have. The backlog lists first the cases that need few others. */
  everydayFeatures?: RegExp;
}
