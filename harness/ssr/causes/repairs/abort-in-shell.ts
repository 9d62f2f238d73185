import {pageRepair, rewriteSteps, waitsInShell} from '../repair.js';

export const abortInShell = pageRepair({
  name: 'abort-in-shell',
  symptoms: /^neither onShellReady nor onShellError is called after an abort/,
  mend: (place, _page, file) => waitsInShell(place) && rewriteSteps(file, step => (step === 'abort' ? '' : step)),
});
