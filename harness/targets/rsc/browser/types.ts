import type {DomNode} from '../../../execution/in-page/snapshot.js';
import type {Call} from '../app/calls.js';
import type {Sighting} from '../app/probes.js';
import type {NotedError} from '../app/types.js';
import type {Shot} from '../values/types.js';

/** A client component on the live page. */
export interface Mounted extends Sighting {
  /** The same for as long as the component keeps its state. */
  instance: number;
  /** The keys above it, and the places in lists where there is no key. */
  keys: string;
  /** The lists and fragments above it. Only a direct render knows them all. */
  wrapping: string;
}

/** The live page at rest. */
export interface PageView {
  tree: DomNode[];
  mounted: Mounted[];
  shots: Shot[];
  /** Since the last view. */
  errors: NotedError[];
  warnings: string[];
  /** False when the page never ran out of work. */
  quiet: boolean;
}

export interface HydratedView extends PageView {
  /** Tags of the server's elements that are gone. */
  lost: string[];
}

/** What clicking one button led to. */
export interface Clicked {
  calls: Call[];
  view: PageView;
}
