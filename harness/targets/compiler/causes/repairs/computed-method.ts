import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {checkIs, eitherOf, wrongCode} from '../explains.js';

/**
 * `{[name]() {}}` is printed as `{name() {}}`. The repair writes `{[name]: function () {}}`, which keeps its brackets.
 */
export const computedMethod = defineRepair({
  name: 'computed-method',
  explains: eitherOf(wrongCode, checkIs('crash', 'syntax')),
  oneAtATime: true,
  triggers: file =>
    findInFunctions(file, 'ObjectMethod').filter(
      ({computed, kind, key}) => computed && kind === 'method' && !t.isStringLiteral(key),
    ),
  rewrite: method => {
    const value = t.functionExpression(null, method.params, method.body, method.generator, method.async);
    replace(method, t.objectProperty(method.key, value, true));
  },
});
