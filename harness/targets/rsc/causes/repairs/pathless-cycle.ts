import {replaceStatement} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {cyclesOf} from '../sharing.js';

/** Opens every cycle. Flight overflows its stack only for one to which no path leads. */
export const pathlessCycle = defineRepair({
  name: 'pathless-cycle',
  explains: ({symptom}) => /Maximum call stack|circular structure/.test(symptom),
  triggers: cyclesOf,
  rewrite: ({statement}) => replaceStatement(statement, []),
});
