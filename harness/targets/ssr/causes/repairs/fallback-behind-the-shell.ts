import {unwrap} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isLarge, isWait} from '../../outline/parts.js';
import {pageRepair, waitsInShell} from '../page-repair.js';

/** Piping from `onShellReady` can flush a nested boundary before the task of its fallback has run. */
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
