import {elementOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** Every other hoisted tag leaves a separator in its place. */
export const titleBesideText = pageRepair({
  name: 'title-beside-text',
  symptoms: /hydrates with a mismatch|kept apart/,
  rewrite({part, ancestors}, page) {
    const parent = ancestors.findLast(ancestor => isElement(ancestor));
    const namespace = ancestors.findLast(above => isElement(above, 'svg') || isElement(above, 'foreignObject'));
    if (!isElement(part, 'title') || isElement(parent, 'head') || isElement(namespace, 'svg')) return false;
    const hasText = page.some(
      other => other.part.kind === 'text' && other.ancestors.findLast(above => isElement(above)) === parent,
    );
    return hasText && overwrite(part.node, elementOf('span', [{...part.node}]));
  },
});
