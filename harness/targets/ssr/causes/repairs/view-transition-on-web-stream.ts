import {unwrap} from '../../../../syntax/jsx-edits.js';
import {usesWebStream} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * React keeps its script for view transitions in one byte array. The first Web stream that sends it detaches the array,
 * so later ones lack the script. The repair takes the transition away.
 */
export const viewTransitionOnWebStream = pageRepair({
  name: 'view-transition-on-web-stream',
  symptoms: /^one schedule gives two different streams/,
  rewrite: ({part}, _page, file) =>
    part.kind === 'wrapper' && part.name === 'ViewTransition' && usesWebStream(file) && unwrap(part.node),
});
