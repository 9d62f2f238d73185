import * as t from '@babel/types';
import {checkIs} from '../explains.js';
import {defineRepair} from '../repair.js';
import {replace} from '../syntax/edit.js';
import {opaque} from '../syntax/keep.js';

/** The analysis of aliases never settles on a closure that loops over a captured variable and spreads it into itself. */
export const spreadOfIterated = defineRepair({
  name: 'spread-of-iterated',
  explains: checkIs('hang'),
  triggers: tree =>
    tree.inFunctions('SpreadElement').filter(spread => {
      const binding = tree.bindingOf(spread.argument);
      if (!binding?.owner || binding.owner === tree.functionOf(spread)) return false;
      return tree
        .ancestorsOf(spread)
        .some(at => t.isForOfStatement(at) && binding.writes.some(write => tree.contains(at, write)));
    }),
  rewrite: ({argument}, tree) => replace(tree, argument, opaque(tree, argument)),
});
