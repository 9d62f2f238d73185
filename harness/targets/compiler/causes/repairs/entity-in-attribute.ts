import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {constantsOf} from '../analysis/constants.js';
import {wrongCode} from '../explains.js';
import {opaque} from '../rewrites/keep.js';

/**
 * `title={'a &amp; b'}` is printed as `title="a &amp; b"`, in which JSX decodes the entity. The repair passes the
 * string through a call, so that it stays an expression.
 */
export const entityInAttribute = defineRepair({
  name: 'entity-in-attribute',
  explains: wrongCode,
  triggers: file =>
    findInFunctions(file, 'JSXAttribute').flatMap(({value}) => {
      const expression = t.isJSXExpressionContainer(value) ? value.expression : value;
      return t.isExpression(expression) && constantsOf(expression).some(text => /&#?\w+;/.test(String(text)))
        ? [expression]
        : [];
    }),
  rewrite: (expression, file) => {
    const isQuoted = t.isJSXAttribute(parentOf(expression));
    const value = opaque(file, t.isStringLiteral(expression) ? t.stringLiteral(expression.value) : expression);
    replace(expression, isQuoted ? t.jsxExpressionContainer(value) : value);
  },
});
