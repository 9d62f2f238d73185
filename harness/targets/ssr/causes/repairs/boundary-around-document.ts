import {isBoundary, isElement, topOf} from '../../outline/parts.js';
import {pageRepair, unwrap} from '../repair.js';

export const boundaryAroundDocument = pageRepair({
  name: 'boundary-around-document',
  symptoms: /^\$R|fallback stays|other nodes|mismatch|^all-ready output depends/,
  mend: ({part}) =>
    isBoundary(part) && topOf(part.children).some(top => isElement(top, 'html', 'head', 'body')) && unwrap(part.node),
});
