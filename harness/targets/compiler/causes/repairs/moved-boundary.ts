import * as t from '@babel/types';
import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {findAll} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {checkIs} from '../explains.js';

/**
 * When a list is reordered, React leaves behind the HTML of a boundary that has not hydrated. Without the compiler the
 * boundary gets new props and hydrates first, so only the compiled page shows that. The repair takes the keys out of lists
 * that are written out, so that nothing in them moves.
 */
export const movedBoundary = defineRepair({
  name: 'moved-boundary',
  explains: checkIs('hydration'),
  singlePass: true,
  triggers: file =>
    findAll(file, 'ArrayExpression').flatMap(list => list.elements.filter(item => t.isJSXElement(item))),
  rewrite: item => dropAttributes(item, 'key'),
});
