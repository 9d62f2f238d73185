import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findAll} from '../../../../syntax/lookup.js';
import {propertyName} from '../../../../syntax/names.js';
import {defineRepair} from '../../../repair.js';

/** Makes each iterator an array, in a development build that gives a server component props. */
export const forwardedIterator = defineRepair({
  name: 'forwarded-iterator',
  explains: ({symptom}) => symptom === 'an iterator loses items',
  triggers: file =>
    file.comments?.some(({value}) => value.includes('@build production'))
      ? []
      : findAll(file, 'CallExpression').filter(({callee}) => propertyName(callee) === 'values'),
  rewrite: call => replace(call, (call.callee as t.MemberExpression).object),
});
