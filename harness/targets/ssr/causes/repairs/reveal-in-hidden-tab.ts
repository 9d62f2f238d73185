import {rewriteSteps} from '../entry-edits.js';
import {isBoundary} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * React reveals a streamed boundary in an animation frame, and a hidden tab gets none. The repair drops the step that
 * hides the tab.
 */
export const revealInHiddenTab = pageRepair({
  name: 'reveal-in-hidden-tab',
  symptoms:
    /^(a fallback stays on the streamed page|the streamed page .*(than a client render|early \w+$))|^hidden content is left/,
  rewrite: ({part}, _page, file) => isBoundary(part) && rewriteSteps(file, step => (step === 'hide tab' ? '' : step)),
});
