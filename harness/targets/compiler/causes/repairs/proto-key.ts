import * as t from '@babel/types';
import {moduleConstant, replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {wrongCode} from '../explains.js';

/**
 * `{['__proto__']: x}` and `{__proto__}` define a property. The compiler prints both as `{__proto__: x}`, which sets
 * the prototype. The repair takes the key from a constant of the module.
 */
export const protoKey = defineRepair({
  name: 'proto-key',
  explains: wrongCode,
  triggers: file =>
    findInFunctions(file, 'ObjectProperty').filter(property => {
      const isOwn = property.computed
        ? t.isStringLiteral(property.key, {value: '__proto__'})
        : property.shorthand && t.isIdentifier(property.key, {name: '__proto__'});
      return isOwn && t.isObjectExpression(parentOf(property));
    }),
  rewrite: (property, file) => {
    property.computed = true;
    replace(property.key, moduleConstant(file, t.stringLiteral('__proto__')));
  },
});
