import {dropSteps} from '../entry-edits.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/**
 * A click makes React 18 hydrate the root at once, which throws while the shell waits for data. The repair drops the
 * clicks.
 */
export const clickOnSuspendedShell = pageRepair({
  name: 'click-on-suspended-shell',
  symptoms: /uncaught error: (Root did not complete|React error 345)/,
  rewrite: (place, _page, file) => waitsInShell(place) && dropSteps(file, 'click'),
});
