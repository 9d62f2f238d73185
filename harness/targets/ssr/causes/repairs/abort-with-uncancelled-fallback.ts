import {dropSteps} from '../entry-edits.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/**
 * React keeps rendering the fallback of content that is ready, in case it sends that content separately. The shell
 * waits for that fallback, and an abort then calls no callback. The repair drops the abort.
 */
export const abortWithUncancelledFallback = pageRepair({
  name: 'abort-with-uncancelled-fallback',
  symptoms: /^neither onShellReady nor onShellError is called after an abort/,
  rewrite: (place, _page, file) => place.fallbackOf.length > 0 && waitsInShell(place) && dropSteps(file, 'abort'),
});
