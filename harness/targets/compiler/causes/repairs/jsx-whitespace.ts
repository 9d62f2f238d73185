import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {symptomIs} from '../explains.js';

/** The ports trim JSX text as Babel does, after decoding it and with tabs made spaces. Their own JSX transforms do not. */
export const jsxWhitespace = defineRepair({
  name: 'jsx-whitespace',
  explains: symptomIs('wrongValue'),
  triggers: file =>
    findInFunctions(file, 'JSXText').filter(({extra}) =>
      /\t|&#(0*(9|10|13|32)|x0*(9|a|d|20));/i.test(String(extra?.raw)),
    ),
  rewrite: text => {
    const children = t.react.buildChildren(t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), [text]));
    replace(text, ...children.filter(child => t.isStringLiteral(child)).map(child => t.jsxExpressionContainer(child)));
  },
});
