import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {constantsOf} from '../syntax/constants.js';
import {replace} from '../syntax/edit.js';

/** Rust and JavaScript engines round an inexact power differently. What passes through `Number` is not folded. */
export const foldedPower = defineRepair({
  name: 'folded-power',
  explains: anyBehaviour,
  oneAtATime: true,
  triggers: tree =>
    tree.inFunctions('BinaryExpression', 'AssignmentExpression').filter(node => {
      return node.operator.startsWith('**') && constantsOf(tree, node).some(value => !Number.isSafeInteger(value));
    }),
  rewrite: ({right}, tree) => replace(tree, right, t.callExpression(t.identifier('Number'), [right])),
});
