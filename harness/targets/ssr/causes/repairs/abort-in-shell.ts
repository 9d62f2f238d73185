import {dropSteps} from '../entry-edits.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

export const abortInShell = pageRepair({
  name: 'abort-in-shell',
  symptoms: /^neither onShellReady nor onShellError is called after an abort/,
  rewrite: (place, _page, file) => waitsInShell(place) && dropSteps(file, 'abort'),
});
