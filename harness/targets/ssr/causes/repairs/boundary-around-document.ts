import {unwrap} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement, topOf} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

export const boundaryAroundDocument = pageRepair({
  name: 'boundary-around-document',
  symptoms: /^\$R|fallback stays|other nodes|mismatch|^all-ready output depends/,
  rewrite: ({part}) =>
    isBoundary(part) && topOf(part.children).some(top => isElement(top, 'html', 'head', 'body')) && unwrap(part.node),
});
