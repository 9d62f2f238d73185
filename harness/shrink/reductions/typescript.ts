import * as t from '@babel/types';
import type {Edit} from '../../targets/types.js';
import {type Draft, reduction} from '../draft.js';
import {endOf, nodesOf, startOf} from '../../syntax/tree.js';

/** Strips annotations, casts and non-null assertions. */
export const typescript = reduction('TypeScript', function* (draft) {
  const edits = nodesOf(draft.file).flatMap(node => stripped(draft, node) ?? []);
  yield {batch: edits.map(edit => [edit]), likely: true};
});

function stripped(draft: Draft, node: t.Node): Edit | undefined {
  const cut = (start: number): Edit => ({start, end: endOf(node), text: ''});
  if (t.isTSTypeAnnotation(node) && draft.source[startOf(node)] === ':') {
    return cut(startOf(node) - Number(/[?!]/.test(draft.source[startOf(node) - 1] ?? '')));
  }
  if (t.isTSTypeParameterInstantiation(node) || t.isTSTypeParameterDeclaration(node)) return cut(startOf(node));
  if (t.isTSNonNullExpression(node)) return cut(endOf(node) - 1);
  if (!t.isTSAsExpression(node) && !t.isTSSatisfiesExpression(node)) return undefined;
  const between = draft.slice(endOf(node.expression), startOf(node.typeAnnotation));
  return cut(endOf(node.expression) + between.search(/as|satisfies/));
}
