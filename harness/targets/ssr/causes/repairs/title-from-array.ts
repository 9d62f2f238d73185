import * as t from '@babel/types';
import {overwrite} from '../../../../syntax/jsx-edits.js';
import {isBlankText} from '../../../../syntax/names.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * React mishandles `<title>{['a']}</title>`: the server of 18.0 writes a separator into it, and the client of 19 leaves
 * it empty. The repair unwraps the array.
 */
export const titleFromArray = pageRepair({
  name: 'title-from-array',
  symptoms: /other (titles|nodes) than a client render|mismatch/,
  rewrite({part}) {
    const [child] = isElement(part, 'title') ? part.node.children.filter(node => !isBlankText(node)) : [];
    const array =
      t.isJSXExpressionContainer(child) && t.isArrayExpression(child.expression) ? child.expression : undefined;
    const [only, second] = array?.elements ?? [];
    return array !== undefined && t.isExpression(only) && !second && overwrite(array, only);
  },
});
