import * as t from '@babel/types';
import {variablesOf} from '../../../../syntax/lookup.js';
import {parentOf} from '../../../../syntax/tree.js';
import {defineRenaming} from '../renaming.js';

/**
 * In `for (let t0 = 0; …; t0 = t0 + 1)` the compiler renames the counter, to keep it apart from a variable of its own, but
 * not where the update assigns it. The repair renames it first.
 */
export const counterNamedLikeATemporary = defineRenaming('counter-named-like-a-temporary', 'counter', file =>
  variablesOf(file).filter(
    ({name, declaration, writes}) =>
      /^(\$|[tT]\d+)$/.test(name) && writes.length > 0 && t.isForStatement(parentOf(parentOf(declaration))),
  ),
);
