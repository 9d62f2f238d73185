import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {constantsOf} from '../syntax/constants.js';
import {replace} from '../syntax/edit.js';
import {opaque} from '../syntax/keep.js';

/** A constant string becomes a quoted attribute, whose entities the JSX transform then decodes. */
export const entityInAttribute = defineRepair({
  name: 'entity-in-attribute',
  explains: anyBehaviour,
  triggers: tree =>
    tree.inFunctions('JSXAttribute').flatMap(({value}) => {
      const expression = t.isJSXExpressionContainer(value) ? value.expression : value;
      return t.isExpression(expression) && constantsOf(tree, expression).some(text => /&#?\w+;/.test(String(text)))
        ? [expression]
        : [];
    }),
  rewrite: (expression, tree) => {
    const isQuoted = t.isJSXAttribute(tree.parentOf(expression));
    const value = opaque(tree, t.isStringLiteral(expression) ? t.stringLiteral(expression.value) : expression);
    replace(tree, expression, isQuoted ? t.jsxExpressionContainer(value) : value);
  },
});
