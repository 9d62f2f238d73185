import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {returnedBy} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';

/** Lets an async component return an array in place of a Set. */
export const setFromAnAsyncComponent = defineRepair({
  name: 'set-from-an-async-component',
  explains: ({check}) => check === 'state',
  triggers: file =>
    findAll(file, 'FunctionDeclaration')
      .filter(owner => owner.async)
      .flatMap(returnedBy)
      .filter(result => t.isNewExpression(result) && t.isIdentifier(result.callee, {name: 'Set'})),
  rewrite: set => replace(set, t.arrayExpression([t.spreadElement(t.cloneNode(set as t.NewExpression))])),
});
