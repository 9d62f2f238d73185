import type {DomElement, DomNode} from '../../../execution/in-page/snapshot.js';
import type {App, Entry} from '../app/types.js';

/** What a page must know of a case. */
export interface Site {
  entry: Entry;
  /** Whether the app renders the whole document. Otherwise it lives in `<div id="root">`. */
  isDocument: boolean;
  /** Whether this React moves titles, metas, links, styles and scripts out of the place where they are rendered. */
  hoists: boolean;
}

export type ClientApp = Site & {app: App};

/** A page at one moment, without what React needs only for streaming. */
export interface PageState {
  tree: DomNode[];
  /** Titles, metas and links: one per element that is rendered. */
  hoisted: DomElement[];
  /** Stylesheets, async scripts, and styles rule by rule. They outlive the element that asked for them. */
  resources: DomElement[];
  /** Preloads and the like. */
  hints: DomElement[];
  /** The scripts that the renderer's options add. */
  bootstrap: DomElement[];
  /** Hidden content that was streamed and never moved into place. */
  orphans: DomElement[];
  /** How many boundaries still wait for their content. */
  pending: number;
}

export interface PageError {
  /** `script`: thrown by one of React's inline scripts. `warning`: a development build's note of a mismatch. */
  kind: 'script' | 'recoverable' | 'uncaught' | 'warning';
  name: string;
  message: string;
  /** The function of React's inline scripts that threw, such as `$RC`. */
  instruction?: string;
}

/** A live page before and after every button was clicked. */
export interface Behaviour {
  atRest: PageState;
  clicked: PageState;
  /** False when a click added, removed or moved a button. */
  buttonsStay: boolean;
  errors: PageError[];
  /** False when the page never ran out of work. */
  quiet: boolean;
  /** Why the page, through no fault of React, could not run to its end. */
  pageFault?: string;
}

export interface EarlyClick {
  /** The button's place among those of the hydrated page, or -1 when it is gone. */
  button: number;
  /** Whether its HTML was in its final place, so that React could hydrate it there and then. */
  reachable: boolean;
}

export interface Hydration extends Behaviour {
  /** Tags of the server's elements that were in place when hydration began, and are gone. */
  lost: string[];
  /** Tags of the elements that the client made. */
  made: string[];
  earlyClicks: EarlyClick[];
}

export interface ClientRender extends Behaviour {
  /** What the page threw, when no boundary of its own caught it. */
  threw?: string;
  /** Whether some content never came. */
  waits: boolean;
}

/** What a render with late data found. A `flaw`, such as invalid nesting, makes the case invalid. */
export interface Inspection {
  flaw?: string;
  /** What it threw while data was missing, as a fallback may. */
  threw?: string;
}
