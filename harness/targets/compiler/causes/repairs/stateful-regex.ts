import * as t from '@babel/types';
import {anyBehaviour} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';

/** A regex literal counts as a primitive, which no call can change. A constructed one counts as an object. */
export const statefulRegex = defineRepair({
  name: 'stateful-regex',
  explains: anyBehaviour,
  triggers: tree => tree.inFunctions('RegExpLiteral').filter(({flags}) => /[gy]/.test(flags)),
  rewrite: (regex, tree) => {
    replace(
      tree,
      regex,
      t.newExpression(t.identifier('RegExp'), [t.stringLiteral(regex.pattern), t.stringLiteral(regex.flags)]),
    );
  },
});
