import * as t from '@babel/types';
import {TARGETS} from '../../targets/index.js';
import {type Draft, reduction} from '../draft.js';
import {isBlankText} from '../../syntax/names.js';
import {keyOf, parentOf} from '../../syntax/tree.js';
import {isValue} from './expressions.js';

/**
 * Tries 0 for a number and "a" for a text. Where the failure needs more, it tries smaller numbers and parts of the
 * text.
 */
export const literals = reduction('literals', function* (draft) {
  const nodes = draft.nodes.filter(node => isValue(node) || t.isJSXText(node) || t.isTemplateElement(node));
  const plainest = nodes.map(node =>
    simplerLiterals(draft, node)
      .slice(0, 1)
      .map(text => draft.replace(node, text)),
  );
  yield {batch: plainest.filter(change => change.length > 0), likely: true};
  for (const node of nodes) for (const text of simplerLiterals(draft, node).slice(1)) yield [draft.replace(node, text)];
});

function simplerLiterals(draft: Draft, node: t.Node): string[] {
  const raw = draft.text(node);
  if (t.isNumericLiteral(node)) {
    const smaller = [0, 1, 2, Math.floor(node.value / 2)].filter(value => value < node.value || !/^\d+$/.test(raw));
    return smaller.map(value => (keyOf(node) === 'object' ? `(${value})` : String(value)));
  }
  if (t.isBooleanLiteral(node)) return [node.value ? '1' : '0'];
  if (t.isNullLiteral(node) || t.isBigIntLiteral(node)) return ['0'];
  if (t.isTemplateElement(node)) return raw === '' ? [] : ['', ...shorterTexts(raw)];
  if (t.isJSXText(node)) return isBlankText(node) ? [] : shorterTexts(raw.trim());
  if (t.isRegExpLiteral(node)) {
    const flags = [...node.flags].map(flag => `/${node.pattern}/${node.flags.replace(flag, '')}`);
    return [...flags, `/./${node.flags}`];
  }
  if (!t.isStringLiteral(node)) return [];
  const texts = shorterTexts(raw.slice(1, -1)).map(text => `${raw[0]}${text}${raw[0]}`);
  const {stringsBecomeNumbers} = TARGETS[draft.testCase.target].shrunkStyle ?? {};
  return stringsBecomeNumbers && !t.isJSXAttribute(parentOf(node)) ? ['0', '1', ...texts] : texts;
}

/** Shorter forms of a text as the source spells it. No escape, entity or surrogate pair is cut in two. */
function shorterTexts(raw: string): string[] {
  const units = raw.match(/\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\.|&#?\w+;|\n\s*|./gsu) ?? [];
  if (raw === '' || raw === 'a') return [];
  if (units.length === 1) return raw === 'b' ? ['a'] : ['a', 'b'];
  const half = units.length >> 1;
  const parts = [units.slice(0, half), units.slice(half), units.slice(1), units.slice(0, -1)];
  return ['a', 'b', ...new Set(parts.map(part => part.join('')))];
}
