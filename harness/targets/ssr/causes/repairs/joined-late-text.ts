import {rewriteSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** A late segment has no separator before or after it, and stays apart from its neighbours only as a node of its own. */
export const joinedLateText = pageRepair({
  name: 'joined-late-text',
  symptoms: /^the streamed page hydrates with a mismatch/,
  rewrite: ({part}, _page, file) =>
    part.kind === 'wait' && rewriteSteps(file, step => (step === 'normalize' ? '' : step)),
});
