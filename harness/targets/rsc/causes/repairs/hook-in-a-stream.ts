import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {HOOK_OUTSIDE_A_RENDER} from '../../checks/failures.js';
import {reachedFrom} from '../sharing.js';
import {streamItems} from '../streams.js';

/** Flight renders the items of a stream outside its work loop, where no hook works. This drops those that hold an element. */
export const hookInAStream = defineRepair({
  name: 'hook-in-a-stream',
  explains: ({symptom}) => symptom.endsWith(HOOK_OUTSIDE_A_RENDER),
  triggers: file => streamItems(file).filter(item => reachedFrom(item, file).some(node => t.isJSXElement(node))),
  oneAtATime: true,
  rewrite: item => replace(item, t.nullLiteral()),
});
