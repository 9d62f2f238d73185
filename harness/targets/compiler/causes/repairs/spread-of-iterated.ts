import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {findInFunctions} from '../../../../syntax/lookup.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {ancestorsOf, functionAround, subtreeHas} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {checkIs} from '../explains.js';
import {opaque} from '../rewrites/keep.js';

/**
 * oxc never finishes with a closure that holds `for (const row of rows) rows = [0, ...rows]`, where `rows` is the
 * component's. The repair passes what is spread through a call.
 */
export const spreadOfIterated = defineRepair({
  name: 'spread-of-iterated',
  explains: checkIs('hang'),
  triggers: file =>
    findInFunctions(file, 'SpreadElement').filter(spread => {
      const binding = bindingOf(spread.argument);
      if (!binding?.owner || binding.owner === functionAround(spread)) return false;
      return ancestorsOf(spread).some(
        at => t.isForOfStatement(at) && binding.writes.some(write => subtreeHas(at, write)),
      );
    }),
  rewrite: ({argument}, file) => replace(argument, opaque(file, argument)),
});
