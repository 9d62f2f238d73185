import * as t from '@babel/types';
import {reduction} from '../draft.js';
import {byDepth, removalWithUses} from '../removal.js';
import {isCall} from '../../syntax/names.js';
import {keyOf, parentOf} from '../../syntax/tree.js';

/** Drops array elements, properties, arguments, template holes, class members and directives. */
export const lists = reduction('lists', function* (draft) {
  for (const level of byDepth(draft.nodes.filter(isItem))) {
    yield {
      batch: level.toReversed().map(node => removalWithUses(draft, node) ?? []),
    };
  }
  for (const node of draft.all('ArrayExpression', 'ArrayPattern')) {
    if (!node.elements.includes(null)) continue;
    yield [draft.replace(node, `[${node.elements.flatMap(item => (item ? [draft.operand(item)] : [])).join(', ')}]`)];
  }
});

function isItem(node: t.Node): boolean {
  const [key, parent] = [keyOf(node) ?? '', parentOf(node)];
  // A call seldom survives the loss of its only argument, and other reductions take the call itself.
  if (key === 'arguments') return !isCall(parent) || parent.arguments.length > 1;
  if (key === 'expressions') return t.isTemplateLiteral(parent);
  return ['elements', 'properties', 'directives', 'members'].includes(key) || t.isClassBody(parent);
}
