// What passes between us and the test runner's processes: a plan goes in as a file, and events come out as lines of JSON.

/** The environment variable that names the plan's file. */
export const PLAN_VARIABLE = 'LOCKSTEP_SUITE_PLAN';

/** How the tests of one run are watched. */
export interface Pace {
  /** Makes every render take about twice as long, which brings out what depends on timing. */
  isSlowed?: boolean;
  /** Lets the runner report before each test, so that we know which one it was if one never ends. */
  isCareful?: boolean;
}

/** One run of the suite. */
export interface RunPlan extends Pace {
  /** The project's folder. */
  root: string;
  /** Where the files are that the runner loads from us. */
  hooksFolder: string;
  eventsFile: string;
  /** Absent on the plain side. By module: the file that holds its compiled text. */
  compiled?: Record<string, string>;
  /** Gives the plain side another text that means the same. What depends on the text then shows as noise. */
  isShifted?: boolean;
  /** The only test files to run, or their folders. */
  files?: string[];
}

/** A text, or an element whose children are positions in the same list. */
export type SharedNode = string | [tag: string, attributes: Record<string, string>, children: number[]];

/** A moment in a test, such as before its second click. */
export interface Moment {
  when: 'before' | 'after' | 'end';
  /** An event's type, or `render` or `unmount` for a call on a React root. */
  action: string;
  /** Which of that action it is, from 1. */
  count: number;
  /** The position of the page's top node. */
  page: number;
}

/** What one test did to the page. A part that stays the same from one moment to the next is stored once. */
export interface PageTrace {
  nodes: SharedNode[];
  moments: Moment[];
  /** The classes of the errors that nothing caught. */
  errors: string[];
  drewRandom: boolean;
  /** What coverage counters gave. */
  covered: string[];
}

export interface TestEvent {
  kind: 'test';
  file: string;
  /** Tells it from every other test of its file by position, since titles may repeat or hold random text. */
  id: string;
  project?: string;
  /** The titles of its `describe` blocks, then its own. */
  titles: string[];
  outcome: 'started' | 'passed' | 'failed' | 'skipped';
  error?: string;
  trace?: PageTrace;
}

export type SuiteEvent =
  | TestEvent
  /** The runner has read its config. */
  | {kind: 'ready'}
  /** A test file that is about to run. */
  | {kind: 'planned'; file: string}
  /** A test file whose tests have all been reported. Only Vitest says so. */
  | {kind: 'done'; file: string}
  /** A test file that does not load, or whose `beforeAll` fails. */
  | {kind: 'broken'; file: string; error: string}
  /** A module of the app was loaded. */
  | {kind: 'loaded'; file: string}
  /** The project's own set-up compiled a module on the plain side, though we opted it out. */
  | {kind: 'precompiled'; file: string};
