import * as t from '@babel/types';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {keyOf, nodesOf, parentOf} from '../../../syntax/tree.js';
import type {Change} from '../../types.js';
import {outlineOf} from '../outline/outline.js';
import {bytesOf, ownBytesOf, type Part, placesOf} from '../outline/parts.js';
import {isRepeat, type Repeat} from '../outline/values.js';
import {retagged} from './plain-tags.js';

/** Finds by bisection the smallest count in `text.repeat(n)` that still fails. */
export const longText = reduction('long text', function* (draft) {
  for (const repeat of repeatsOf(draft)) {
    const [count] = repeat.arguments;
    for (const unit of ["'a'", "'€'"]) yield [draft.replace(repeat.callee.object, unit)];
    const bytes = count.value * unitBytesOf(repeat);
    yield [draft.replace(repeat, `'a'.repeat(${bytes})`)];
    for (const more of [0, 1]) yield [draft.replace(repeat, `'€'.repeat(${Math.floor(bytes / 3) + more})`)];
    // A fixed list of steps, so that the search goes on with the next smaller one after each success.
    for (let step = 2 ** 14; step >= 1; step /= 2) {
      yield step < count.value ? [draft.replace(count, String(count.value - step))] : [];
    }
  }
});

/** When a failure needs a certain number of bytes, removing anything loses it. So this removes a part and lengthens the long text by as much. */
export const padding = reduction('padding', function* (draft) {
  const repeats = repeatsOf(draft).slice(0, 3);
  for (const {part} of repeats.length > 0 ? placesOf(outlineOf(draft.file)) : []) {
    for (const [change, bytes] of cutsOf(draft, part)) {
      for (const repeat of repeats) {
        const [count] = repeat.arguments;
        yield [...change, draft.replace(count, String(count.value + Math.ceil(bytes / unitBytesOf(repeat))))];
      }
    }
  }
});

/** Ways to take all or some of a part away, each with the bytes that go. */
function cutsOf(draft: Draft, part: Part): [Change, number][] {
  const parent = parentOf(part.node);
  const node = t.isJSXExpressionContainer(parent) ? parent : part.node;
  // Separators and the like are not counted, so a little more is tried too.
  const amounts = keyOf(node) === 'children' ? [bytesOf([part]), bytesOf([part]) + 16] : [];
  const cuts = amounts.map((bytes): [Change, number] => [[draft.remove(node)], bytes]);
  if (!t.isJSXElement(node)) return cuts;
  const {openingElement, closingElement} = node;
  if (closingElement)
    cuts.push([[draft.replace(openingElement, '<>'), draft.replace(closingElement, '</>')], ownBytesOf(part)]);
  if (part.kind === 'element' && part.attributes.size > 0) {
    const bytes = ownBytesOf(part) - ownBytesOf({...part, attributes: new Map()});
    cuts.push([openingElement.attributes.map(attribute => draft.remove(attribute)), bytes]);
  }
  if (part.kind === 'element') cuts.push([retagged(draft, node, 'div'), Math.max(0, part.tag.length - 3)]);
  return cuts;
}

/** Of all characters of several bytes, `€` counts as the plainest, so that one cause ends with one text. */
export function unitWeight(node: t.Node): number {
  return t.isStringLiteral(node) && /[^\p{ASCII}€]/u.test(node.value) ? 1 : 0;
}

function repeatsOf(draft: Draft): Repeat[] {
  return nodesOf(draft.file).filter(node => isRepeat(node));
}

function unitBytesOf({callee}: Repeat): number {
  return (t.isStringLiteral(callee.object) && Buffer.byteLength(callee.object.value)) || 1;
}
