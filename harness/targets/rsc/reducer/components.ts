import * as t from '@babel/types';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {renamed} from '../../../shrink/rename.js';
import {hostTag} from '../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../syntax/scope.js';
import {endOf, startOf} from '../../../syntax/tree.js';
import type {Change} from '../../types.js';
import {markedFunctions} from '../app/directives.js';
import {rescheduled, scheduleOf} from './steps.js';

/** Empties the functions with a directive, and lets one stand for another of its side. */
export const markedBodies = reduction('marked functions', function* (draft) {
  const marked = markedFunctions(draft.file);
  const rewritten = (node: t.FunctionDeclaration, text: string): Change => [
    {start: endOf(node.id as t.Node), end: endOf(node), text},
  ];
  for (const {side, node} of marked) {
    yield rewritten(node, `() {'use ${side}';}`);
    if (side === 'client') yield rewritten(node, "({children}) {'use client'; return children;}");
  }
  for (const {name, side, node} of marked) {
    const schedule = scheduleOf(draft).filter(step => step.kind !== 'load' || !step.names.includes(name));
    const binding = bindingOf(node.id) as Binding;
    const removal = [draft.remove(node), ...rescheduled(draft, schedule)];
    if (binding.references.length === 0) yield removal;
    for (const other of marked.filter(each => each.side === side && each.node !== node).slice(0, 2)) {
      yield [...removal, ...renamed(draft, binding, other.name).slice(1)];
    }
  }
});

/** Makes a component a host element, every host element a `div`, and a function a plain one. */
export const plainComponents = reduction('plain components', function* (draft) {
  const elements = draft.all('JSXElement').filter(element => hostTag(element) !== 'div');
  yield {batch: elements.filter(element => hostTag(element)).map(element => retagged(draft, element)), likely: true};
  for (const element of elements) if (!hostTag(element)) yield retagged(draft, element);
  for (const node of draft.all('FunctionDeclaration')) {
    if (node.async || node.generator)
      yield [{start: startOf(node), end: startOf(node.id as t.Node), text: 'function '}];
  }
});

function retagged(draft: Draft, {openingElement, closingElement}: t.JSXElement): Change {
  return [openingElement, closingElement].flatMap(tag => (tag ? draft.replace(tag.name, 'div') : []));
}

export function componentWeight(node: t.Node): number {
  if (t.isFunctionDeclaration(node)) return Number(node.async) + Number(node.generator);
  if (!t.isJSXElement(node)) return 0;
  const tag = hostTag(node);
  return tag === 'div' ? 0 : tag ? 1 : 2;
}
