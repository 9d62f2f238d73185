import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {symptomIs} from '../explains.js';

/**
 * In `<>ab{}c</>` the compiler drops the empty braces and prints one text, so two children become one. The repair
 * writes each text as a string in braces.
 */
export const textsAroundComment = defineRepair({
  name: 'texts-around-comment',
  explains: symptomIs('wrongValue'),
  triggers: file => findInFunctions(file, 'JSXElement', 'JSXFragment').filter(({children}) => hasSplitText(children)),
  rewrite: element => {
    element.children = t.react.buildChildren(element).map(child => {
      return t.isJSXElement(child) || t.isJSXFragment(child) || t.isJSXSpreadChild(child)
        ? child
        : t.jsxExpressionContainer(child as t.Expression);
    });
  },
});

function hasSplitText(children: t.JSXElement['children']): boolean {
  const shown = children.filter(
    child => !(t.isJSXExpressionContainer(child) && t.isJSXEmptyExpression(child.expression)),
  );
  return shown.some((child, index) => t.isJSXText(child) && t.isJSXText(shown[index + 1]));
}
