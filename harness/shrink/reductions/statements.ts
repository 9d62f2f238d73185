import * as t from '@babel/types';
import {isInList, reduction} from '../draft.js';
import {byDepth, isResult, removalWithUses} from '../removal.js';
import {parentOf} from '../../syntax/tree.js';

/** Drops statements, each with whatever uses the names that it declares. */
export const statements = reduction('statements', function* (draft) {
  const removable = draft.nodes.filter(
    node => ((t.isStatement(node) && isInList(node) && !isResult(node)) || t.isSwitchCase(node)) && !isAtTop(node),
  );
  // Last first: less depends on a later statement.
  for (const level of [...byDepth(removable), draft.nodes.filter(isAtTop)]) {
    yield {
      batch: level.toReversed().map(node => removalWithUses(draft, node) ?? []),
    };
  }
});

function isAtTop(node: t.Node): boolean {
  return t.isProgram(parentOf(node));
}
