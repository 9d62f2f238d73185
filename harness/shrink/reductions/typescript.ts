import * as t from '@babel/types';
import type {Edit} from '../../targets/types.js';
import {type Draft, reduction} from '../draft.js';
import {endOf, nodesOf, parentOf, startOf} from '../../syntax/tree.js';

/** Strips annotations, casts, non-null assertions and the signatures of overloads, in TypeScript and in Flow. */
export const typescript = reduction('TypeScript', function* (draft) {
  const edits = nodesOf(draft.file).flatMap(node => stripped(draft, node) ?? []);
  yield {batch: edits.map(edit => [edit]), likely: true};
});

function stripped(draft: Draft, node: t.Node): Edit | undefined {
  const cut = (start: number): Edit => ({start, end: endOf(node), text: ''});
  if (t.isTSDeclareFunction(node) && !t.isExportDeclaration(parentOf(node))) return draft.remove(node);
  if ((t.isTSTypeAnnotation(node) || t.isTypeAnnotation(node)) && draft.source[startOf(node)] === ':') {
    return cut(startOf(node) - Number(/[?!]/.test(draft.source[startOf(node) - 1] ?? '')));
  }
  if (/TypeParameter(?:Instantiation|Declaration)$/.test(node.type)) return cut(startOf(node));
  if (t.isTSNonNullExpression(node)) return cut(endOf(node) - 1);
  if (!t.isTSAsExpression(node) && !t.isTSSatisfiesExpression(node)) return undefined;
  const between = draft.slice(endOf(node.expression), startOf(node.typeAnnotation));
  return cut(endOf(node.expression) + between.search(/as|satisfies/));
}
