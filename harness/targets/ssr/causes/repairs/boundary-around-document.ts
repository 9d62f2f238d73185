import {unwrap} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement, topOf} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** Before 19.1, a boundary above `<html>` streams a broken document. The repair takes the boundary away. */
export const boundaryAroundDocument = pageRepair({
  name: 'boundary-around-document',
  symptoms: /^\$R|fallback stays|other nodes|mismatch|^all-ready output depends/,
  rewrite: ({part}) =>
    isBoundary(part) && topOf(part.children).some(top => isElement(top, 'html', 'head', 'body')) && unwrap(part.node),
});
