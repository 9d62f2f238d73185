import {holds, isBoundary, isElement} from '../../outline/parts.js';
import {pageRepair, retag} from '../repair.js';

/** The client applies a select's value when the select mounts, and not to options that it renders later. */
export const boundaryInSelect = pageRepair({
  name: 'boundary-in-select',
  symptoms: /other form state than a client render/,
  mend: ({part}) => isElement(part, 'select') && holds(part.children, isBoundary) && retag(part.node, 'span'),
});
