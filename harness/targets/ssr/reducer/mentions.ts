import * as t from '@babel/types';
import type {Draft} from '../../../shrink/draft.js';
import {hostTag} from '../../../syntax/names.js';
import {parentOf} from '../../../syntax/tree.js';
import type {Edit} from '../../types.js';
import {isDataCall} from '../outline/components.js';

/** The strings that may name a resource: what `data` is asked for, and the props of components. */
export function mentionsOf(draft: Draft, key: string): t.StringLiteral[] {
  return draft.all('StringLiteral').filter(node => {
    const parent = parentOf(node);
    const attribute = t.isJSXExpressionContainer(parent) ? parentOf(parent) : parent;
    const isProp = t.isJSXAttribute(attribute) && !hostTag(parentOf(parentOf(attribute)));
    const isShown =
      t.isJSXAttribute(attribute) && ['fallback', 'value'].some(name => t.isJSXIdentifier(attribute.name, {name}));
    return node.value === key && (isDataCall(parent) || t.isArrayExpression(parent) || (isProp && !isShown));
  });
}

export function renamedMentions(draft: Draft, key: string, name: string): Edit[] {
  return mentionsOf(draft, key).map(node => draft.replace(node, JSON.stringify(name)));
}
