import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {symptomIs} from '../explains.js';

/**
 * The ports decode JSX text such as `a&#9;b`, turn its tabs into spaces and trim it, as Babel does. Their own JSX
 * transforms do not, so the two sides differ. The repair writes the text as a string in braces.
 */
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
