import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isInRender} from '../analysis/react.js';
import {isValueUsed} from '../analysis/values.js';
import {withSign, wrongCode} from '../explains.js';
import {assigningPatterns, declareThenAssign} from '../rewrites/patterns.js';
import {canSpill, spillAssignment} from '../rewrites/spill.js';

/**
 * An assignment that nothing reads does not count as a use of its variable, which stays declared inside a memo block. As
 * a plain statement it would be removed, but in `<p>{(x = f(x))}</p>` or a pattern it stays, and throws. The repair makes
 * it a plain statement.
 */
export const assignmentLeftBehind = defineRepair({
  name: 'assignment-left-behind',
  explains: withSign('variable left in a memo block', wrongCode),
  oneAtATime: true,
  triggers: file => [
    ...findInFunctions(file, 'AssignmentExpression').filter(
      node =>
        node.operator === '=' && t.isIdentifier(node.left) && isValueUsed(node) && isInRender(node) && canSpill(node),
    ),
    ...assigningPatterns(file),
  ],
  rewrite: (node, file) => (t.isIdentifier(node.left) ? spillAssignment(file, node) : declareThenAssign(node, file)),
});
