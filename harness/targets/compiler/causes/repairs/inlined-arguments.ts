import * as t from '@babel/types';
import {findAll, freshName} from '../../../../syntax/lookup.js';
import {ancestorsOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {isInlined} from '../analysis/react.js';
import {wrongCode} from '../explains.js';

/**
 * The compiler inlines `(function () { return arguments.length; })()`, after which `arguments` is the component's. The
 * repair gives the function a parameter, since only one without any is inlined.
 */
export const inlinedArguments = defineRepair({
  name: 'inlined-arguments',
  explains: wrongCode,
  triggers: file =>
    findAll(file, 'Identifier')
      .filter(({name}) => name === 'arguments')
      .flatMap(use => ancestorsOf(use).find(at => t.isFunction(at) && !t.isArrowFunctionExpression(at)) ?? [])
      .filter(fn => t.isFunctionExpression(fn))
      .filter(fn => isInlined(fn)),
  rewrite: (fn, file) => fn.params.push(t.identifier(freshName(file, 'unused'))),
});
