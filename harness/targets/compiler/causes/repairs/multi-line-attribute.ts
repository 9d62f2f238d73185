import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {symptomIs} from '../explains.js';

/**
 * JSX collapses the line breaks in a quoted attribute. The compiler prints such an attribute as a string in braces,
 * where they stay. The repair collapses them beforehand.
 */
export const multiLineAttribute = defineRepair({
  name: 'multi-line-attribute',
  explains: symptomIs('wrongValue'),
  triggers: file =>
    findInFunctions(file, 'JSXAttribute').flatMap(({value}) =>
      t.isStringLiteral(value) && /\n\s/.test(value.value) ? [value] : [],
    ),
  rewrite: text => replace(text, t.jsxExpressionContainer(t.stringLiteral(text.value.replaceAll(/\n\s+/g, ' ')))),
});
