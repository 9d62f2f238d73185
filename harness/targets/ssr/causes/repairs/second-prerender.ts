import {rewriteSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * React throws when a resumed prerender is stopped while the content of a boundary still waits. The repair drops the
 * second prerender.
 */
export const secondPrerender = pageRepair({
  name: 'second-prerender',
  symptoms: /not be possible to postpone at the root/,
  rewrite: ({part}, _page, file) =>
    part.kind === 'wait' && rewriteSteps(file, step => (step === 'resume prerender' ? '' : step)),
});
