import type {ModuleGraph} from '../../execution/modules/types.js';

/** What a page may do, going by the words in its source. A match can only waive a check, never fail one. */
export interface SourceKeywords {
  /** It may change itself during hydration, so that React rightly replaces some of the server's nodes. */
  updates: boolean;
  /** It may suspend even when every resource is ready. */
  waits: boolean;
  /** It may tell React to keep what the server sent, where the client would render something else. */
  keepsMismatches: boolean;
}

const UPDATES =
  /\b(?:use(?:Layout|Insertion)?Effect|useSyncExternalStore|useDeferredValue|componentDid(?:Mount|Catch)|getDerivedStateFromError|Activity|createPortal|ref)\b/;
const WAITS = /\b(?:lazy|Promise|async|then|throw)\b/;

export function keywordsOf(graph: ModuleGraph): SourceKeywords {
  const code = Object.values(graph.modules).map(module => module.code);
  const mentions = (names: RegExp): boolean => code.some(text => names.test(text));
  return {updates: mentions(UPDATES), waits: mentions(WAITS), keepsMismatches: mentions(/suppressHydrationWarning/)};
}
