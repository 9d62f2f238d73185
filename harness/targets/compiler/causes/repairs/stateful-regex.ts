import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';

/** A regex literal counts as a primitive, which no call can change. A constructed one counts as an object. */
export const statefulRegex = defineRepair({
  name: 'stateful-regex',
  explains: badCache,
  triggers: file => findInFunctions(file, 'RegExpLiteral').filter(({flags}) => /[gy]/.test(flags)),
  rewrite: regex => {
    replace(
      regex,
      t.newExpression(t.identifier('RegExp'), [t.stringLiteral(regex.pattern), t.stringLiteral(regex.flags)]),
    );
  },
});
