import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {calleeName} from '../../../../syntax/names.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';

/** Takes the dollar signs off the address of a resource hint. */
export const dollarInAHint = defineRepair({
  name: 'dollar-in-a-hint',
  explains: ({symptom}) => symptom === 'a resource hint is lost or changed',
  triggers: file =>
    findAll(file, 'StringLiteral').filter(
      text =>
        text.value.startsWith('$') &&
        t.isCallExpression(parentOf(text)) &&
        /^pre[a-z]/.test(calleeName(parentOf(text) as t.CallExpression) ?? ''),
    ),
  rewrite: text => replace(text, t.stringLiteral(text.value.replace(/^\$+/, ''))),
});
