import {unwrap} from '../../../../syntax/jsx-edits.js';
import {holds, isWait} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * The children of a named `ViewTransition` get their numbers in the order in which they render, so one that waits
 * changes them. The repair takes the transition away.
 */
export const lateViewTransitionChild = pageRepair({
  name: 'late-view-transition-child',
  symptoms: /view transition attributes|^all-ready output depends/,
  rewrite: ({part}) =>
    part.kind === 'wrapper' && part.name === 'ViewTransition' && holds(part.children, isWait) && unwrap(part.node),
});
