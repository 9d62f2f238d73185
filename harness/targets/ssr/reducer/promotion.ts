import * as t from '@babel/types';
import {entryProperty} from '../../../case/parse.js';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {hostTag, isBlankText, isJsx} from '../../../syntax/names.js';
import {contains, keyOf, returnedBy} from '../../../syntax/tree.js';
import {renderFunctionOf} from '../outline/components.js';

/** Their children cannot stand without them, so taking away one level at a time never gives a valid page. */
const SCAFFOLDS = ['html', 'table', 'svg', 'math', 'select', 'picture'];

/** Puts a part of the page in the place of all of it, or in that of the scaffold around it. */
export const promotion = reduction('promotion', function* (draft) {
  const app = renderFunctionOf(entryProperty(draft.file, 'fn')?.value);
  const elements = draft.all('JSXElement', 'JSXFragment');
  const scaffolds = elements.filter(node => SCAFFOLDS.includes(hostTag(node) ?? ''));
  for (const outer of scaffolds) {
    const holders = elements.filter(node => contains(outer, node) && isHolder(node));
    const contents = holders.map(node => childrenText(draft, node));
    const halves = holders.filter(node => ['head', 'body'].includes(hostTag(node) ?? ''));
    // React holds the shell back for a boundary at the root, in case it has the document, and not for one in a <div>.
    if (hostTag(outer) === 'html')
      yield [draft.replace(outer, `<div>${halves.map(node => childrenText(draft, node)).join('')}</div>`)];
    for (const content of contents) yield [draft.replace(outer, `<>${content}</>`)];
  }
  for (const root of app ? returnedBy(app) : []) {
    const worthy = elements.filter(node => node !== root && contains(root, node) && isBoundaryElement(node));
    for (const node of [...worthy, ...scaffolds.filter(node => node !== root)].slice(0, 6))
      yield [draft.replace(root, node)];
  }
});

/** A fragment around one text or expression gives way to it. */
export const fragments = reduction('fragments', function* (draft) {
  for (const node of draft.all('JSXFragment')) {
    const [only, second] = node.children.filter(child => !isBlankText(child));
    if (keyOf(node) === 'children' || !only || second || isJsx(only)) continue;
    const value = t.isJSXExpressionContainer(only)
      ? draft.text(only.expression)
      : JSON.stringify(draft.text(only).trim());
    yield [draft.replace(node, value)];
  }
});

function isHolder(node: t.Node): boolean {
  return ['head', 'body', 'td', 'th', 'caption', 'foreignObject', 'text', 'mi', 'mn', 'mtext'].includes(
    hostTag(node) ?? '',
  );
}

function isBoundaryElement(node: t.Node): boolean {
  return t.isJSXElement(node) && t.isJSXIdentifier(node.openingElement.name, {name: 'Suspense'});
}

export function childrenText(draft: Draft, {children}: t.JSXElement | t.JSXFragment): string {
  return children.map(child => draft.text(child)).join('');
}
