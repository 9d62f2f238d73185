import {retag} from '../../../../syntax/jsx-edits.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * Hydration looks only at the document's first `<title>`. If that one belongs to an SVG, it adds the page's title a
 * second time. The repair makes the SVG's a `<desc>`.
 */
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
