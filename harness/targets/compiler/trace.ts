import type {Build} from '../../case/types.js';
import type {LoopLimit} from '../../execution/in-page/loops.js';
import type {ModuleGraph} from '../../execution/modules/graph.js';

/** A change to the memo cache that tells how a difference comes about. */
export type Probe = {cache: 'cold'} | {cache: 'watched'; untilStep: number};

/** One run of one side in a page. */
export interface Run {
  graph: ModuleGraph;
  build: Build;
  strict: boolean;
  loops: LoopLimit;
  probe?: Probe;
  /** In a case of an app: the index of the last step that is of interest. The rest are left out. */
  lastStep?: number;
}

/** What was observed after one render, click or other step. */
export interface Step {
  /** Such as `render 2, click 1`. */
  label: string;
  check: string;
  /** `DomNode[]` as JSON, which is quicker to keep and to compare. */
  dom: string;
  /** A returned value that is not an element. */
  value?: string;
  /** The class of the error that stands in place of the page. */
  thrown?: string;
  /** The classes of what handlers threw. */
  errors: string[];
  /** What handlers logged. */
  logs: string[];
  /** Why this step is the last, such as `never ends`. */
  halted?: string;
}

/** One `console.log` call in an effect or its clean-up. */
export interface EffectLog {
  /** The place of the call, which means something within one run only. */
  site: string;
  /** Which effect, or clean-up, of which component instance. */
  effect: number;
  /** Which call of an effect or a clean-up. */
  call: number;
  text: string;
}

export interface Trace {
  steps: Step[];
  effectLogs: EffectLog[];
  /** From timers and promises, which an effect may have started: each once, sorted. */
  lateLogs: string[];
  lateErrors: string[];
}

export interface RunResult {
  trace: Trace;
  /** What is wrong with the entry point, for its author. */
  badInput?: string;
  /** The message of the first error, for a reader. Never compared. */
  firstError?: string;
  /** From a watched cache: whether a value in it changed after it was stored. */
  cacheMutated?: boolean;
  /** The ids that coverage counters gave. */
  covered?: string[];
  /** From the driver that watches for breaks of the Rules of React. */
  brokenRule?: string;
  loopTurns: number;
  renders: number;
  /** Whether the fixture itself, apart from its wrapper, put anything in the page. Known only with `events`. */
  showed?: boolean;
  /** In a case of an app: the requests that nothing answered, as in `GET /queue`. */
  unanswered?: string[];
  /** False when the run left anything behind in the page. */
  reusable: boolean;
}
