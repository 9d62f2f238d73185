import {holds, isWait} from '../../outline/parts.js';
import {pageRepair, unwrap} from '../repair.js';

/** The children of one transition are numbered as they render, not as they stand. */
export const lateViewTransitionChild = pageRepair({
  name: 'late-view-transition-child',
  symptoms: /view transition attributes|^all-ready output depends/,
  mend: ({part}) =>
    part.kind === 'wrapper' && part.name === 'ViewTransition' && holds(part.children, isWait) && unwrap(part.node),
});
