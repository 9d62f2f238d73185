import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {defineRepair} from '../../../repair.js';
import {badCache} from '../explains.js';

/**
 * The compiler takes a regex literal for a primitive and caches it, so the `lastIndex` of `/a/g` carries over to the
 * next render. The repair writes `new RegExp`, which it knows a call may change.
 */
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
