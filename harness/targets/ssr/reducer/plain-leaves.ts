import * as t from '@babel/types';
import {reduction} from '../../../shrink/draft.js';
import {keyOf} from '../../../syntax/tree.js';

/** Where a failure only needs something to be there, that becomes a letter, or else an empty `<div>`. */
export const plainLeaves = reduction('plain leaves', function* (draft) {
  for (const node of draft.all('JSXElement', 'JSXExpressionContainer')) {
    const isChild = keyOf(node) === 'children';
    const isLeaf = !t.isJSXElement(node) || node.children.every(child => t.isJSXText(child));
    if (!isLeaf || (!isChild && !t.isJSXElement(node))) continue;
    // Bare text would join its neighbour, so braces are tried too.
    for (const leaf of isChild ? ['a', "{'a'}", '<div />'] : ["'a'", '<div />']) yield [draft.replace(node, leaf)];
  }
});
