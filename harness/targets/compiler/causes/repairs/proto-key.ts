import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {moduleConstant, replace} from '../syntax/edit.js';

/** Only `__proto__: value` sets the prototype, and keys are printed in whichever form is shortest. */
export const protoKey = defineRepair({
  name: 'proto-key',
  explains: anyBehaviour,
  triggers: tree =>
    tree.inFunctions('ObjectProperty').filter(property => {
      const isOwn = property.computed
        ? t.isStringLiteral(property.key, {value: '__proto__'})
        : property.shorthand && t.isIdentifier(property.key, {name: '__proto__'});
      return isOwn && t.isObjectExpression(tree.parentOf(property));
    }),
  rewrite: (property, tree) => {
    property.computed = true;
    replace(tree, property.key, moduleConstant(tree, t.stringLiteral('__proto__')));
  },
});
