import type * as t from '@babel/types';
import {hasBranches, mayBeEmptied, triesAround} from '../analysis/try.js';
import {wrongCode} from '../explains.js';
import {defineUnusedReadRepair} from '../unused-read-repair.js';

/**
 * The compiler removes a read whose value nothing uses, even in a `try` block that is there to catch its error. The
 * repair passes the value to a call, so the read stays.
 */
export const unusedReadInTry = defineUnusedReadRepair('unused-read-in-try', wrongCode, read => {
  const [statement] = triesAround(read);
  return statement !== undefined && !dropsCodeAfter(statement);
});

/** That is the bug of `empty-try`. Keeping a read would cure it too, by keeping the `try` block from being emptied. */
function dropsCodeAfter(statement: t.TryStatement): boolean {
  return mayBeEmptied(statement) && !!statement.handler && hasBranches(statement.handler);
}
