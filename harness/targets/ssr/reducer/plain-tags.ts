import * as t from '@babel/types';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {hostTag} from '../../../syntax/names.js';
import {contains} from '../../../syntax/tree.js';
import type {Edit} from '../../types.js';

/** The plainest tag that can stand where these do. */
const KIN: Record<string, string> = {
  th: 'td',
  thead: 'tbody',
  tfoot: 'tbody',
  ol: 'ul',
  mn: 'mi',
  mtext: 'mi',
  mrow: 'mi',
};
const PLAIN = ['div', 'span', 'g', ...new Set(Object.values(KIN))];

/** What a tag weighs for not being the plainest. */
export function tagWeight(tag: string): number {
  return tag === 'div' ? 0 : PLAIN.includes(tag) ? 1 : 2;
}

/** Renames tags to `div`. A table, a select or a drawing stays valid only if all its tags change at once. */
export const plainTags = reduction('plain tags', function* (draft) {
  const elements = draft.all('JSXElement').filter(node => (hostTag(node) ?? 'div') !== 'div');
  yield elements.flatMap(node => retagged(draft, node, 'div'));
  for (const element of elements) {
    yield elements.filter(node => contains(element, node)).flatMap(node => retagged(draft, node, 'div'));
    for (const tag of ['div', KIN[hostTag(element) ?? ''] ?? 'span']) yield retagged(draft, element, tag);
    if (elements.some(node => hostTag(node) === 'svg' && contains(node, element))) yield retagged(draft, element, 'g');
  }
});

export function retagged(draft: Draft, {openingElement, closingElement}: t.JSXElement, tag: string): Edit[] {
  return [openingElement, closingElement].flatMap(part => (part ? [draft.replace(part.name, tag)] : []));
}
