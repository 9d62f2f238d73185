import * as t from '@babel/types';
import {symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';

/** A JSX transform collapses the line breaks of a quoted attribute, but not once it is printed as an expression. */
export const multiLineAttribute = defineRepair({
  name: 'multi-line-attribute',
  explains: symptomIs('wrongValue'),
  triggers: tree =>
    tree
      .inFunctions('JSXAttribute')
      .flatMap(({value}) => (t.isStringLiteral(value) && /\n\s/.test(value.value) ? [value] : [])),
  rewrite: (text, tree) =>
    replace(tree, text, t.jsxExpressionContainer(t.stringLiteral(text.value.replaceAll(/\n\s+/g, ' ')))),
});
