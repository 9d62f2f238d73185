import * as t from '@babel/types';
import {reduction} from '../draft.js';
import {isBlankText, isJsx} from '../../syntax/names.js';
import {endOf, keyOf, startOf} from '../../syntax/tree.js';

/** Puts what an element holds in its place. */
export const jsxElements = reduction('JSX elements', function* (draft) {
  for (const node of draft.all('JSXElement', 'JSXFragment')) {
    const children = node.children.filter(child => !isBlankText(child));
    const [first, last] = [children[0], children.at(-1)];
    const isChild = keyOf(node) === 'children';
    if (isChild && first && last) yield [draft.replace(node, draft.slice(startOf(first), endOf(last)))];
    if (!isChild) for (const child of children) if (isJsx(child)) yield [draft.replace(node, child)];
    if (!t.isJSXElement(node)) continue;
    const {attributes} = node.openingElement;
    for (const attribute of attributes) {
      const value = t.isJSXAttribute(attribute) && t.isJSXExpressionContainer(attribute.value) && attribute.value;
      if (value && isJsx(value.expression)) yield [draft.replace(node, value.expression)];
    }
    if (!first && node.closingElement) {
      yield [{start: endOf(node.openingElement) - 1, end: endOf(node), text: ' />'}];
    }
  }
  const wrapped = draft.all('JSXExpressionContainer').filter(node => keyOf(node) === 'children');
  yield {batch: wrapped.flatMap(node => unwrapped(node).map(text => [draft.replace(node, text)])), likely: true};

  function unwrapped({expression}: t.JSXExpressionContainer): string[] {
    if (isJsx(expression)) return [draft.text(expression)];
    return t.isStringLiteral(expression) && /^\w+$/.test(expression.value) ? [expression.value] : [];
  }
});
