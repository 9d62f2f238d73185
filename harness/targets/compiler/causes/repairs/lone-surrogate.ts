import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {wrongCode} from '../explains.js';

/**
 * A Rust string cannot hold half of a surrogate pair, so swc changes `'\ud83d'`. The repair builds the text with
 * `String.fromCharCode`.
 */
export const loneSurrogate = defineRepair({
  name: 'lone-surrogate',
  explains: wrongCode,
  triggers: file =>
    findAll(file, 'StringLiteral', 'TemplateLiteral').filter(node => {
      const parent = parentOf(node);
      const texts = t.isStringLiteral(node) ? [node.value] : node.quasis.map(({value}) => value.cooked ?? '');
      const isValue =
        !t.isJSXAttribute(parent) &&
        !t.isTaggedTemplateExpression(parent) &&
        !(t.isObjectProperty(parent) && parent.key === node);
      return isValue && texts.some(text => /\p{Surrogate}/u.test(text));
    }),
  rewrite: node => {
    if (t.isStringLiteral(node)) return replace(node, fromCharCodes(node.value));
    const texts = node.quasis.map(({value}) => fromCharCodes(value.cooked ?? ''));
    node.expressions = texts.flatMap((text, index) => [text, ...node.expressions.slice(index, index + 1)]);
    node.quasis = Array.from({length: node.expressions.length + 1}, () => t.templateElement({raw: '', cooked: ''}));
  },
});

function fromCharCodes(text: string): t.Expression {
  const codes = text.split('').map(unit => t.numericLiteral(unit.charCodeAt(0)));
  return t.callExpression(t.memberExpression(t.identifier('String'), t.identifier('fromCharCode')), codes);
}
