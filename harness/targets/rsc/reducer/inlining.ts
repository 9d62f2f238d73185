import * as t from '@babel/types';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {isBlankText, isJsx, propertyName} from '../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../syntax/scope.js';
import {closest, contains, functionAround, parentOf, startOf} from '../../../syntax/tree.js';
import type {Change} from '../../types.js';
import {markedFunctions} from '../app/directives.js';

/** A constant that is used once is not shared, so its value can stand there. One that only renames another goes too. */
export const inlineConstants = reduction('inline constants', function* (draft) {
  const changes = draft.bindings.flatMap(({declaration, identifier, references}): Change[] => {
    if (!t.isVariableDeclarator(declaration, {id: identifier}) || !declaration.init) return [];
    const {init} = declaration;
    const uses = references.filter(use => t.isIdentifier(use) || t.isIdentifier(init));
    if (uses.length !== references.length || (uses.length !== 1 && !t.isIdentifier(init))) return [];
    const removal = draft.remove(parentOf(declaration) as t.Node);
    return [[removal, ...uses.map(use => draft.replace(use, t.isIdentifier(init) ? init.name : init))]];
  });
  yield* changes;
});

/** Puts what a server component returns in the place of its one use, and its other statements before that. */
export const inlineServerComponents = reduction('inline server components', function* (draft) {
  const marked = markedFunctions(draft.file).map(({node}) => node);
  for (const element of draft.all('JSXElement')) {
    const binding = bindingOf(element.openingElement.name);
    const owner = binding?.declaration;
    const host = closest(element, node => t.isStatement(node) && t.isFunctionDeclaration(functionAround(node)));
    if (!t.isFunctionDeclaration(owner) || marked.includes(owner) || !host || contains(owner, element)) continue;
    const result = owner.body.body.at(-1);
    if (!t.isReturnStatement(result) || !result.argument || !binding?.references.every(use => contains(element, use)))
      continue;
    const edits = propsAsEdits(draft, owner, element);
    const before = owner.body.body.slice(0, -1).filter(statement => !/^await\b/.test(draft.text(statement)));
    const text = draft.text(result.argument, edits);
    const hoisted = {
      start: startOf(host),
      end: startOf(host),
      text: before.map(statement => `${draft.text(statement, edits)}\n`).join(''),
    };
    const isChild = isJsx(parentOf(element)) && !isJsx(result.argument);
    yield [
      draft.remove(owner),
      hoisted,
      draft.replace(element, isChild ? `{${text}}` : isJsx(result.argument) ? text : `(${text})`),
    ];
  }
});

function propsAsEdits(draft: Draft, owner: t.FunctionDeclaration, element: t.JSXElement): Change {
  const children = element.children.filter(child => !isBlankText(child)).map(child => draft.text(child));
  const given = new Map([['children', `<>${children.join('')}</>`]]);
  for (const attribute of element.openingElement.attributes) {
    if (!t.isJSXAttribute(attribute) || !attribute.value) continue;
    const value = t.isJSXExpressionContainer(attribute.value) ? attribute.value.expression : attribute.value;
    given.set(draft.text(attribute.name), draft.operand(value));
  }
  const [pattern] = owner.params;
  return (t.isObjectPattern(pattern) ? pattern.properties : []).flatMap(property => {
    const uses = t.isObjectProperty(property)
      ? ((bindingOf(property.value) as Binding | undefined)?.references ?? [])
      : [];
    return uses.map(use => draft.replace(use, given.get(propertyName(property) ?? '') ?? 'undefined'));
  });
}
