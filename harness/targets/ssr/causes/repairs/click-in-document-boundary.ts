import {isBoundary, isElement, topOf} from '../../outline/parts.js';
import {dropSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** React looks for a click's boundary among the children of hydrated elements, and the body is not one yet. */
export const clickInDocumentBoundary = pageRepair({
  name: 'click-in-document-boundary',
  symptoms: /mishandles an early click|streamed page ends with other nodes than a client render/,
  rewrite: ({part}, _page, file) =>
    isBoundary(part) && topOf(part.children).some(top => isElement(top, 'html', 'body')) && dropSteps(file, 'click'),
});
