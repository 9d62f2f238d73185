import {unwrap} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isLarge, isWait} from '../../outline/parts.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/**
 * When the shell is late, piping from `onShellReady` can send a nested boundary before its fallback has rendered. A
 * later script then finds its placeholder gone. The repair takes the nested boundary away.
 */
export const fallbackBehindTheShell = pageRepair({
  name: 'fallback-behind-the-shell',
  symptoms: /^\$R[CS] throws/,
  rewrite: ({part, ancestors}, page) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    (holds(part.children, isWait) || isLarge(part.children)) &&
    page.some(waitsInShell) &&
    unwrap(part.node),
});
