import * as t from '@babel/types';
import {replaceStatement} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {cyclesOf} from '../sharing.js';

/** Takes out the statement that puts a Map or a Set inside itself. */
export const cycleOfACollection = defineRepair({
  name: 'cycle-of-a-collection',
  explains: ({symptom}) => /^a value arrives as null|^the .*(?:never ends|TypeError)/.test(symptom),
  triggers: file => cyclesOf(file).filter(({into}) => t.isNewExpression(into.value)),
  rewrite: ({statement}) => replaceStatement(statement, []),
});
