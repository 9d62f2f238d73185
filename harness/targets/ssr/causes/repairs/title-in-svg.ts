import {retag} from '../../../../syntax/jsx-edits.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** Hydration looks only at the document's first `<title>`, and makes a new one if that belongs to a drawing. */
export const titleInSvg = pageRepair({
  name: 'title-in-svg',
  symptoms: /other titles than a client render/,
  rewrite: ({part, ancestors}) =>
    isElement(part, 'title') &&
    isElement(
      ancestors.findLast(above => isElement(above, 'svg', 'foreignObject')),
      'svg',
    ) &&
    retag(part.node, 'desc'),
});
