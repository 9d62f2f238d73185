import {unwrap} from '../../../../syntax/jsx-edits.js';
import {holds, isWait} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** The children of one transition are numbered as they render, not as they stand. */
export const lateViewTransitionChild = pageRepair({
  name: 'late-view-transition-child',
  symptoms: /view transition attributes|^all-ready output depends/,
  rewrite: ({part}) =>
    part.kind === 'wrapper' && part.name === 'ViewTransition' && holds(part.children, isWait) && unwrap(part.node),
});
