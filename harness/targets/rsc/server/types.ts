import type {Call} from '../app/calls.js';
import type {Sighting} from '../app/probes.js';
import type {Hint, NotedError} from '../app/types.js';
import type {Shot} from '../values/types.js';

/** All-ready HTML, and what the client components got on the way to it. */
export interface HtmlRender {
  /** Undefined when the shell failed or the render never ended. */
  html?: string;
  shellError?: NotedError;
  /** What `onError` was told. */
  errors: NotedError[];
  uncaught: NotedError[];
  warnings: string[];
  /** The hints that a Flight client passed on. */
  hints: Hint[];
  sightings: Sighting[];
  shots: Shot[];
  /** Of a direct render: whether one element of a server component was rendered in two places. */
  rendersTwice?: boolean;
}

/** What a form that was posted before hydration led to. */
export interface Submission {
  calls: Call[];
  /** For the next render, if the form has `useActionState`. It stays in the server's realm. */
  formState?: unknown;
  error?: NotedError;
}

/** What the server tree holds, as a walk through it finds it without any renderer. */
export interface Inspection {
  /** The rule that the case breaks. */
  fault?: string;
  /** Of the errors that the case itself throws or rejects with. */
  digests: string[];
  /** Whether a list has an element without a key. */
  lacksKey: boolean;
  /** Whether two elements of a list have the same key. */
  repeatsKey: boolean;
  /** Whether binary data is among the bound arguments of a server function. */
  bindsAFile: boolean;
  /** Whether an element stands where Flight cannot refer to its props, and so copies what they share. */
  hasLooseElements: boolean;
}
