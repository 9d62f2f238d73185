import type {UserStep} from '../../../case/schedule.js';
import type {DomElement} from '../../../execution/in-page/snapshot.js';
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

export interface PageElement extends DomElement {
  children: PageNode[];
  /** Its place in React's tree, which is the same in every render of the app. Missing when React does not own it. */
  path?: string;
}

export type PageNode = string | PageElement;

/** A page at one moment, without what React needs only for streaming. */
export interface PageState {
  tree: PageNode[];
  /** Of a page without a client: `tree`, with each boundary as an element. */
  outline: PageNode[];
  /** What portals hold. Where it stands among its neighbours depends on when it was mounted. */
  portals: PageElement[];
  /** Titles, metas and links: one per element that is rendered. */
  hoisted: PageElement[];
  /** Stylesheets, async scripts, and styles rule by rule. They outlive the element that asked for them. */
  resources: PageElement[];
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
  /** Whether React itself broke, and not the page. */
  isCrash?: boolean;
}

/** Something that must hold of any page, and did not at some moment. */
export interface Violation {
  check: 'invariants' | 'resources';
  symptom: string;
  detail: string;
}

/** Nodes that may rightly differ between two renders of one app, for a reason that was seen while it ran. */
export interface Excuse {
  reason: 'suppressed' | 'late options' | 'form state' | 'mounted late' | 'race' | 'no counterpart';
  path: string;
  /** The path of an element whose own texts are concerned too. The root's is empty. */
  textsOf?: string;
}

export type Subtree = Omit<Excuse, 'reason'>;

/** A component with state, and the props, contexts and stores that it had when it was mounted. */
export interface Mount extends Subtree {
  inputs: string;
}

/** One thing to do to a client render. */
export interface Action {
  kind: UserStep['kind'] | 'leave' | 'choose' | 'update';
  path?: string;
  /** The path of the button that submits a form. */
  submitter?: string;
  text?: string;
  transition?: boolean;
  /** `silent`: a field changes and React hears nothing. `replayed`: a submission runs its action and no handler. */
  manner?: 'silent' | 'replayed';
  /** It comes before the page is at rest. */
  hurried?: boolean;
}

/** What an action met, apart from its element. */
export interface Circumstances {
  /** The outermost component around the element that had an update on its way, so that a handler saw an older state. */
  racing?: Subtree;
  /** What a form held when it was submitted. */
  formData?: string;
}

/** Something that was done to a page while its schedule ran. */
export interface Interaction extends Omit<Action, 'manner' | 'hurried'>, Circumstances {
  /** When React owes it to the page's handlers. `perhaps`: it had a reason to drop it. */
  heard: 'at once' | 'later' | 'perhaps';
  /** How many interactions came before React could hear it. */
  turn: number;
  /** The outermost component that it updated. */
  touched?: Subtree;
  /** Of a field: its live state just afterwards, and whether a prop sets that. */
  entered?: string;
  isControlled?: boolean;
}

/** What a client render with all its data is put through, so that it ends as another page should. */
export interface Replay {
  actions: Action[];
  hidesTab?: boolean;
}

/** A live page at four moments. */
export interface Behaviour {
  atRest: PageState;
  /** After every button was clicked. */
  clicked: PageState;
  /** After every control was worked and the root was updated. */
  used: PageState;
  unmounted: PageState;
  /** Up to `clicked`, and after it. */
  errors: PageError[];
  laterErrors: PageError[];
  interactions: Interaction[];
  excuses: Excuse[];
  /** By path. */
  mounts: Record<string, Mount>;
  /** False when the page never ran out of work. */
  quiet: boolean;
  /** Why the page, through no fault of React, could not run to its end. */
  pageFault?: string;
}

/** Server HTML that React replaced without a reason. */
export interface Loss {
  /** `fallback`: that of browser-only content. `transition`: one that could have waited. `inner HTML`: an update that left its string alone. */
  to: 'hydration' | 'fallback' | 'transition' | 'inner HTML';
  tags: string[];
}

export interface ServerNodesReport {
  losses: Loss[];
  /** How many boundaries the client rendered because the server had given them up, or was cut off. */
  unfinished: number;
  /** How many regions it rendered because an update could not wait for them. */
  outrun: number;
  /** How many it never hydrated, for any reason. */
  dropped: number;
  /** Whether an error boundary has taken over. */
  hasCaught: boolean;
}

export type Hydration = Behaviour & ServerNodesReport;

export interface ClientRender extends Behaviour {
  /** What the page threw, when no boundary of its own caught it. */
  threw?: string;
  /** Whether some content never came. */
  waits: boolean;
  /** What each action of the replay met. Missing where the page had no such control. */
  met: (Circumstances | null)[];
  /** How the elements look that react to the pointer. */
  hoverable: string[];
  violations: Violation[];
}

/** What a render with late data found. A `flaw`, such as invalid nesting, makes the case invalid. */
export interface Inspection {
  flaw?: string;
  /** What it threw while data was missing, as a fallback may. */
  threw?: string;
}
