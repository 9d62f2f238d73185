import {dropSteps} from '../entry-edits.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/** React 18 calls no callback when a render is aborted while its shell waits for data. The repair drops the abort. */
export const abortInShell = pageRepair({
  name: 'abort-in-shell',
  symptoms: /^neither onShellReady nor onShellError is called after an abort/,
  rewrite: (place, _page, file) => waitsInShell(place) && dropSteps(file, 'abort'),
});
