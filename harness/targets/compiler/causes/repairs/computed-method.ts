import * as t from '@babel/types';
import {anyBehaviour, checkIs, eitherOf} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';

/** A method's key is always printed without brackets. A property's is not. */
export const computedMethod = defineRepair({
  name: 'computed-method',
  explains: eitherOf(anyBehaviour, checkIs('crash', 'syntax')),
  oneAtATime: true,
  triggers: tree =>
    tree
      .inFunctions('ObjectMethod')
      .filter(({computed, kind, key}) => computed && kind === 'method' && !t.isStringLiteral(key)),
  rewrite: (method, tree) => {
    const value = t.functionExpression(null, method.params, method.body, method.generator, method.async);
    replace(tree, method, t.objectProperty(method.key, value, true));
  },
});
