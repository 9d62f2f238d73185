import {unwrap} from '../../../../syntax/jsx-edits.js';
import {pageRepair} from '../page-repair.js';

/** The script for view transitions is sent once one has rendered, even in a fallback that is never sent. */
export const viewTransitionInFallback = pageRepair({
  name: 'view-transition-in-fallback',
  symptoms: /^prerendered output is not|^all-ready output depends/,
  rewrite: ({part, fallbackOf}) =>
    part.kind === 'wrapper' && part.name === 'ViewTransition' && fallbackOf.length > 0 && unwrap(part.node),
});
