import * as t from '@babel/types';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {type Binding, bindingOf} from '../../../syntax/scope.js';
import {endOf, keyOf, parentOf, startOf} from '../../../syntax/tree.js';
import type {Edit} from '../../types.js';
import {outlineOf} from '../outline/outline.js';
import {isWait, placesOf, type WaitPart} from '../outline/parts.js';
import {type Helper, helperIn} from './helpers.js';

/** There are many ways to suspend. This rewrites all uses of one of them to `Text` or to `Wait`. */
export const plainWaits = reduction('plain waits', function* (draft) {
  const waits = placesOf(outlineOf(draft.file)).flatMap(({part}) => (isWait(part) && part.key ? [part] : []));
  const distinct = [...new Map(waits.map(wait => [wait.node, wait])).values()];
  const componentOf = ({node}: WaitPart): Binding | undefined =>
    bindingOf(t.isJSXElement(node) ? node.openingElement.name : undefined);
  for (const component of new Set(distinct.map(componentOf))) {
    const uses = distinct.filter(
      wait => componentOf(wait) === component && (component || keyOf(wait.node) === 'children'),
    );
    const declaration = component?.declaration;
    const removal =
      t.isFunctionDeclaration(declaration) && t.isProgram(parentOf(declaration)) ? [draft.remove(declaration)] : [];
    for (const kind of uses.length > 0 ? (['Text', 'Wait'] as const) : []) {
      const helper = helperIn(draft, kind);
      if (declaration && helper.declaration === declaration) continue;
      yield [
        ...uses.flatMap(wait => rewritten(draft, wait, helper, kind === 'Wait')),
        ...removal,
        ...helper.declarations,
      ];
    }
  }
});

/** Only the tags change, since the children may hold other uses. */
function rewritten(draft: Draft, {node, key = '', children}: WaitPart, helper: Helper, keepsChildren: boolean): Edit[] {
  if (!keepsChildren) return [draft.replace(node, helper.wait(key, ''))];
  if (!t.isJSXElement(node) || !node.closingElement) {
    const [text] = placesOf(children).flatMap(({part}) => (part.kind === 'text' ? [part.value ?? 'a'] : []));
    const isLong = text !== undefined && text.length > 20;
    const shown = isLong ? `${JSON.stringify([...text][0])}.repeat(${[...text].length})` : JSON.stringify(text);
    return [draft.replace(node, helper.wait(key, text === undefined ? '' : `{${shown}}`))];
  }
  const [opening = '', closing = ''] = helper.wait(key, '\0').split('\0');
  return [
    {start: startOf(node), end: endOf(node.openingElement), text: opening},
    {start: startOf(node.closingElement), end: endOf(node), text: closing},
  ];
}
