import * as t from '@babel/types';
import {findEntryPoint} from '../../../../case/parse.js';
import {hostTag} from '../../../../syntax/names.js';
import {scopesOf} from '../../../../syntax/scope.js';
import {contains, keyOf, nodesOf} from '../../../../syntax/tree.js';

/** What is too ordinary to be a feature: the operators, and the kinds of value that a program makes or reads. */
export function programDetails(file: t.File): string[] {
  scopesOf(file);
  const entry = findEntryPoint(file);
  return nodesOf(file).flatMap(node => (entry && contains(entry, node) ? [] : detailsOf(node)));
}

function detailsOf(node: t.Node): string[] {
  if ('operator' in node) return [`${node.type} ${node.operator}`];
  if (t.isMemberExpression(node)) return keyOf(node) === 'callee' ? [] : [node.computed ? 'index' : 'property'];
  if (t.isJSXElement(node)) return hostTag(node) ? [] : ['component'];
  if (t.isJSXAttribute(node)) return ['key', 'ref', 'children'].filter(name => t.isJSXIdentifier(node.name, {name}));
  const isKind =
    t.isArrayExpression(node) ||
    t.isObjectExpression(node) ||
    t.isTemplateLiteral(node) ||
    t.isJSXFragment(node) ||
    t.isJSXText(node) ||
    t.isConditional(node);
  return isKind ? [node.type] : [];
}
