import {unwrap} from '../../../../syntax/jsx-edits.js';
import {hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** Its script is one shared array, which the first Web stream to send it takes for itself. */
export const viewTransitionOnWebStream = pageRepair({
  name: 'view-transition-on-web-stream',
  symptoms: /^one schedule gives two different streams/,
  rewrite: ({part}, _page, file) =>
    part.kind === 'wrapper' && part.name === 'ViewTransition' && hasStep(file, 'render readable') && unwrap(part.node),
});
