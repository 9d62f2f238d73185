import * as t from '@babel/types';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {isValueUsed} from '../analysis/values.js';
import {wrongCode} from '../explains.js';
import {canSpill, spillAssignment} from '../rewrites/spill.js';

/** A destructuring assignment into a temporary is printed where its value is used, after the copy out of the temporary. */
export const patternAssignmentValue = defineRepair({
  name: 'pattern-assignment-value',
  explains: wrongCode,
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'AssignmentExpression').filter(
      node => t.isPattern(node.left) && isValueUsed(node) && canSpill(node),
    ),
  rewrite: (assignment, file) => spillAssignment(file, assignment),
});
