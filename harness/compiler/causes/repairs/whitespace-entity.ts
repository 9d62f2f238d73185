import * as t from '@babel/types';
import {symptomIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';

/** JSX text is decoded before it is trimmed, so white space that was written as an entity is trimmed too. */
export const whitespaceEntity = defineRepair({
  name: 'whitespace-entity',
  explains: symptomIs('wrongValue'),
  triggers: tree =>
    tree.inFunctions('JSXText').filter(({extra}) => /&#(0*(9|10|13|32)|x0*(9|a|d|20));/i.test(String(extra?.raw))),
  rewrite: (text, tree) => {
    const children = t.react.buildChildren(t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), [text]));
    replace(
      tree,
      text,
      ...children.filter(child => t.isStringLiteral(child)).map(child => t.jsxExpressionContainer(child)),
    );
  },
});
