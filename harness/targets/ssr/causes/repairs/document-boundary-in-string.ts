import {unwrap} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement, topOf} from '../../outline/parts.js';
import {hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * With a boundary around the document, `renderToString` leaves out what is in the head. The repair takes the boundary
 * away.
 */
export const documentBoundaryInString = pageRepair({
  name: 'document-boundary-in-string',
  symptoms: /streamed page/,
  rewrite: ({part}, _page, file) =>
    isBoundary(part) &&
    topOf(part.children).some(top => isElement(top, 'html', 'body')) &&
    hasStep(file, 'render string') &&
    unwrap(part.node),
});
