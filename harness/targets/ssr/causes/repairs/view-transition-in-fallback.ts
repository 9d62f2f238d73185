import {unwrap} from '../../../../syntax/jsx-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * React sends its script for view transitions once any has rendered, even in a fallback that is never sent. The repair
 * takes that transition away.
 */
export const viewTransitionInFallback = pageRepair({
  name: 'view-transition-in-fallback',
  symptoms: /^prerendered output is not|^all-ready output depends/,
  rewrite: ({part, fallbackOf}) =>
    part.kind === 'wrapper' && part.name === 'ViewTransition' && fallbackOf.length > 0 && unwrap(part.node),
});
