import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * React writes `<meta charSet>` only with the start of the document, so one in a boundary that comes later is lost. The
 * repair removes it.
 */
export const lateCharset = pageRepair({
  name: 'late-charset',
  symptoms: /hoisted tags/,
  rewrite: ({part, ancestors}) =>
    isElement(part, 'meta') &&
    part.attributes.has('charSet') &&
    ancestors.some(isBoundary) &&
    overwrite(part.node, fragmentOf()),
});
