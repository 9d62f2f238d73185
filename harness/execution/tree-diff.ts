import {createRequire} from 'node:module';
import type {DomElement, DomNode} from './in-page/snapshot.js';
import {excerpts, visible} from './text.js';

const MAX_LINES = 80;
const PLAIN_TEXT = /^[^\s<>{}"\\](?:[^<>{}\\]*[^\s<>{}\\])?$/;
const require = createRequire(import.meta.url);

type Edit =
  | {kind: 'same'}
  | {kind: 'removed' | 'added'; node: DomNode}
  | {kind: 'changed'; before: DomElement; after: DomElement};

/** A JSX-like tree with `-` on what was expected and `+` on what came. Equal siblings become `...`. */
export function diffTrees(expected: DomNode[], actual: DomNode[]): string {
  const lines = diffLines(expected, actual, '');
  const rest = lines.length - MAX_LINES;
  return (rest > 0 ? [...lines.slice(0, MAX_LINES), `  ... ${rest} more lines`] : lines).join('\n');
}

export function printTree(nodes: DomNode[]): string {
  return nodes.flatMap(node => linesOf(node, '')).join('\n');
}

/** The first difference in one line, such as `"0" became "1"`. Empty when there is none. */
export function firstChange(expected: DomNode[], actual: DomNode[]): string {
  const [edit, next] = editsOf(expected, actual).filter(({kind}) => kind !== 'same');
  if (!edit || edit.kind === 'same') return '';
  if (edit.kind === 'changed') {
    const [before, after] = [openingTag(edit.before), openingTag(edit.after)];
    if (before === after) return firstChange(edit.before.children, edit.after.children);
    return excerpts(before, after).join(' became ');
  }
  if (edit.kind === 'removed' && next?.kind === 'added') {
    const [before, after] = [labelOf(edit.node), labelOf(next.node)];
    return before === after ? `${excerpts(before, '')[0]} was replaced` : excerpts(before, after).join(' became ');
  }
  return `${excerpts(labelOf(edit.node), '')[0]} ${edit.kind === 'added' ? 'appeared' : 'is missing'}`;
}

function diffLines(expected: DomNode[], actual: DomNode[], indent: string): string[] {
  return editsOf(expected, actual).flatMap(edit => {
    if (edit.kind === 'same') return [`  ${indent}...`];
    if (edit.kind !== 'changed') return linesOf(edit.node, `${edit.kind === 'added' ? '+' : '-'} ${indent}`);
    const [before, after] = [openingTag(edit.before), openingTag(edit.after)];
    return [
      ...(before === after ? [`  ${indent}${before}`] : [`- ${indent}${before}`, `+ ${indent}${after}`]),
      ...diffLines(edit.before.children, edit.after.children, `${indent}  `),
      `  ${indent}</${visible(edit.before.tag)}>`,
    ];
  });
}

function editsOf(expected: DomNode[], actual: DomNode[]): Edit[] {
  const {diffArrays} = require('diff') as typeof import('diff');
  const edits: Edit[] = [];
  const rest = {expected: [...expected], actual: [...actual]};
  const gap = {removed: [] as DomNode[], added: [] as DomNode[]};
  for (const {added, removed, count} of diffArrays(expected.map(keyOf), actual.map(keyOf))) {
    const before = added ? [] : rest.expected.splice(0, count);
    const after = removed ? [] : rest.actual.splice(0, count);
    if (added || removed) {
      gap.removed.push(...before);
      gap.added.push(...after);
    } else {
      edits.push(...pairUp(gap.removed.splice(0), gap.added.splice(0)), {kind: 'same'});
    }
  }
  return [...edits, ...pairUp(gap.removed, gap.added)];
}

/** Two elements with one tag in one place are shown as one element that changed. */
function pairUp(removed: DomNode[], added: DomNode[]): Edit[] {
  return Array.from({length: Math.max(removed.length, added.length)}).flatMap((_, index): Edit[] => {
    const [before, after] = [removed[index], added[index]];
    if (typeof before === 'object' && typeof after === 'object' && before.tag === after.tag) {
      return [{kind: 'changed', before, after}];
    }
    return [
      ...(before === undefined ? [] : [{kind: 'removed', node: before} as const]),
      ...(after === undefined ? [] : [{kind: 'added', node: after} as const]),
    ];
  });
}

function keyOf(node: DomNode): string {
  return linesOf(node, '').join('\n');
}

function linesOf(node: DomNode, prefix: string): string[] {
  if (typeof node === 'string')
    return [prefix + (PLAIN_TEXT.test(node) && visible(node) === node ? node : `{${quote(node)}}`)];
  if (node.children.length === 0) return [`${prefix}${openingTag(node).slice(0, -1)} />`];
  const children = node.children.flatMap(child => linesOf(child, `${prefix}  `));
  return [prefix + openingTag(node), ...children, `${prefix}</${visible(node.tag)}>`];
}

function labelOf(node: DomNode): string {
  return typeof node === 'string' ? quote(node) : openingTag(node);
}

function openingTag({tag, attributes}: DomElement): string {
  const names = Object.keys(attributes).sort();
  return `<${visible(tag)}${names.map(name => ` ${visible(name)}=${quote(attributes[name] as string)}`).join('')}>`;
}

function quote(text: string): string {
  return visible(JSON.stringify(text));
}
