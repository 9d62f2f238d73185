import {dropSteps} from '../entry-edits.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/** React does not cancel the fallback of content that it may yet outline, so the shell still waits for it. */
export const abortWithUncancelledFallback = pageRepair({
  name: 'abort-with-uncancelled-fallback',
  symptoms: /^neither onShellReady nor onShellError is called after an abort/,
  rewrite: (place, _page, file) => place.fallbackOf.length > 0 && waitsInShell(place) && dropSteps(file, 'abort'),
});
