import * as t from '@babel/types';
import {replaceStatement} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {cyclesOf} from '../sharing.js';

/** Takes out the statement that puts a Map or a Set inside itself. The server reads a reply with code of its own. */
export const cycleInAReply = defineRepair({
  name: 'cycle-in-a-reply',
  explains: ({symptom}) => symptom === 'in a reply, a value arrives as null',
  triggers: file => cyclesOf(file).filter(({into}) => t.isNewExpression(into.value)),
  rewrite: ({statement}) => replaceStatement(statement, []),
});
