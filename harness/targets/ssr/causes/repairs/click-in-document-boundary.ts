import {isBoundary, isElement, topOf} from '../../outline/parts.js';
import {dropSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * To replay an early event, React looks for its boundary among the children of hydrated elements. A boundary around the
 * document has no such parent, so the event is lost. The repair drops the events.
 */
export const clickInDocumentBoundary = pageRepair({
  name: 'click-in-document-boundary',
  symptoms: /^the streamed page (mishandles an early|ends with other (nodes|form state) than a client render)/,
  rewrite: ({part}, _page, file) =>
    isBoundary(part) &&
    topOf(part.children).some(top => isElement(top, 'html', 'body')) &&
    dropSteps(file, 'click', 'hover', 'submit', 'toggle', 'type'),
});
