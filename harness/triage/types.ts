import type {Case, CheckResult, Difference, TargetName} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {EditUndone, Subjects} from '../subjects/types.js';
import type {CheckRequest, CheckSettings, Repair} from '../targets/types.js';

/** What identifies a cause. */
export interface Signature {
  target: TargetName;
  symptom: string;
  features: string[];
  /** Whether all of its features are ones that many bugs need. It then stands for no case that needs a rare one. */
  onlyCommon?: boolean;
  /** The corpus entry, edit, repair or conclusive symptom that explains it, when one does. It then decides alone. */
  explanation?: string;
  /** The few words that the subject writes differently from the control. */
  change?: string[];
}

export interface CheckVariant extends Pick<CheckRequest, 'only' | 'artifacts'> {
  /** Replaces some of the run's settings. */
  settings?: Partial<CheckSettings>;
  /** In a process that has run nothing else. */
  fresh?: boolean;
}

/** A second subject, which tells a new bug from an old one. */
export interface Control {
  subjects: Subjects;
  /** The user named it with `--baseline`. Otherwise it is our own copy, and only keeps known bugs from claiming too much. */
  isBaseline: boolean;
  /** The user named it with `--since`. What it shares with the subject is still reported, as a discovery. */
  isOlder?: boolean;
  /** The small places in which the subject differs from it, if those are few. */
  edits(): Promise<EditUndone[]>;
}

/** What the older subjects of `--since` do with a failing case. */
export type OnOlder = 'passes' | 'fails in another way' | 'fails in the same way' | 'cannot be judged';

/** What triage needs from a run. */
export interface Checker {
  subjects: Subjects;
  entries: readonly CorpusEntry[];
  controlFor(target: TargetName): Control | undefined;
  check(testCase: Case, options?: CheckVariant): Promise<CheckResult>;
}

/** One cause at work in a case, as far as can be told without shrinking. */
export interface Suspect {
  /** The case with the triggers of other causes repaired. */
  testCase: Case;
  difference: Difference;
  /** The repair that cures it. */
  repair?: Repair;
  /** The control passes this case. */
  passesOnControl: boolean;
  /** The place in the subject's code that causes it. */
  edit?: EditUndone;
  /** For a regression that no edit explains: the few words that the subject writes differently from the control. */
  change?: string[];
  /** The baseline fails in the same way. */
  inBaseline: boolean;
  /** What the older subjects of `--since` do with it. They are asked only about a cause that no entry explains. */
  onOlder?: OnOlder;
  /** The case's further differences, which are taken to share this cause unless it turns out to be known. */
  others: Difference[];
}
