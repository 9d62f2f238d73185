import * as t from '@babel/types';
import {blockBodyOf} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {hookName, isJsx, spelledCalleeName} from '../../../../syntax/names.js';
import {nodesOf, ownNodesOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {anyBehaviour} from '../explains.js';

/**
 * If the callback of `memo` or `forwardRef` has no JSX or hook of its own, swc compiles a function inside it as if that
 * were the component. The repair gives the callback an element of its own, so that it is compiled instead.
 */
export const helperInWrapper = defineRepair({
  name: 'helper-in-wrapper',
  // The helper gets a cache of its own: stale where it is called once, and a broken order of hooks where it is not.
  explains: anyBehaviour,
  triggers: file =>
    findAll(file, 'CallExpression')
      .filter(call => ['memo', 'forwardRef'].includes(spelledCalleeName(call)))
      .map(call => call.arguments[0])
      .filter(fn => t.isFunction(fn))
      .filter(fn => !ownNodesOf(fn).some(node => isJsx(node) || hookName(node)) && nodesOf(fn).some(isJsx)),
  rewrite: fn => {
    const element = t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), []);
    blockBodyOf(fn).body.unshift(t.expressionStatement(element));
  },
});
