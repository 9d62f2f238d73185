import {dropSteps} from '../entry-edits.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/** A click makes React hydrate the root at once, which cannot end while the shell waits. */
export const clickOnSuspendedShell = pageRepair({
  name: 'click-on-suspended-shell',
  symptoms: /uncaught error: (Root did not complete|React error 345)/,
  rewrite: (place, _page, file) => waitsInShell(place) && dropSteps(file, 'click'),
});
