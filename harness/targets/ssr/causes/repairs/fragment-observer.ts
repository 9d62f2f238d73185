import * as t from '@babel/types';
import {calleeName} from '../../../../syntax/names.js';
import {overwrite} from '../../../../syntax/jsx-edits.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';

/**
 * An observer on a fragment's ref never hears of children that hydrate later, in a boundary of their own. The repair
 * removes the calls that attach it.
 */
export const fragmentObserver = defineRepair({
  name: 'fragment-observer',
  explains: ({symptom, detail}) => symptom.endsWith('than a client render') && detail.includes('data-observed'),
  triggers: file =>
    nodesOf(file).filter(node => t.isCallExpression(node) && /^(un)?observeUsing$/.test(calleeName(node) ?? '')),
  rewrite: call => overwrite(call, t.nullLiteral()),
});
