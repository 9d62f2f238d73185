import * as t from '@babel/types';
import {entryProperty} from '../case/parse.js';
import type {Change, Edit} from '../targets/types.js';
import {TARGETS} from '../targets/index.js';
import {type Draft, reduction} from './draft.js';
import {calleeName, hookName, isCall, isComponentName, isHookName, isJsx, propertyName} from '../syntax/names.js';
import {type Binding, bindingOf, type Name, scopesOf} from '../syntax/scope.js';
import {contains, endOf, keyOf, nodesOf, parentOf, startOf} from '../syntax/tree.js';

const VARIABLES = ['x', 'y', 'z', 'w', 'v', 'u'];

/** Names each variable after its role, in order of appearance, so that equal causes give equal files. */
export const canonicalNames = reduction('canonical names', function* (draft) {
  const globals = new Set(scopesOf(draft.file).free.map(node => node.name));
  const given = new Map<Binding, string>();
  const isTaken = (name: string, binding: Binding, anywhere: boolean): boolean =>
    globals.has(name) ||
    [...given].some(([other, taken]) => taken === name && (anywhere || overlap(binding.scope, other.scope)));

  for (const binding of draft.bindings) if (isPublic(binding)) given.set(binding, binding.name);
  for (const binding of draft.bindings) {
    const name = naturalName(binding, draft);
    if (name && !given.has(binding) && !isTaken(name, binding, false)) given.set(binding, name);
  }
  for (const binding of draft.bindings) {
    const stems = stemsOf(binding, given);
    for (let index = 0; !given.has(binding); index++) {
      const round = Math.floor(index / stems.length);
      const name = `${stems[index % stems.length]}${round === 0 ? '' : round + 1}`;
      if (!isTaken(name, binding, true)) given.set(binding, name);
    }
  }
  yield {batch: [...[...given].map(([binding, name]) => renamed(draft, binding, name)), ...labels(draft)]};
});

function overlap(a: t.Node, b: t.Node): boolean {
  return contains(a, b) || contains(b, a);
}

/** Whether another module or the harness knows it by name. */
function isPublic({kind, declaration, references}: Binding): boolean {
  const statement = t.isVariableDeclarator(declaration) ? parentOf(declaration) : declaration;
  if (kind === 'parameter') return false;
  return (
    kind === 'import' ||
    t.isExportNamedDeclaration(parentOf(statement)) ||
    references.some(node => t.isExportSpecifier(parentOf(node)))
  );
}

/** The name that its place suggests: the key that it is destructured from, or that of the entry point's function. */
function naturalName(binding: Binding, draft: Draft): string | undefined {
  const isComponent = isComponentName(binding.name) || nodesOf(binding.declaration).some(isJsx);
  if (bindingOf(entryProperty(draft.file, 'fn')?.value) === binding && isComponent) {
    return TARGETS[draft.testCase.target].shrunkStyle?.componentName ?? 'App';
  }
  const parent = parentOf(binding.identifier);
  const property = t.isAssignmentPattern(parent) ? parentOf(parent) : parent;
  const key = t.isObjectProperty(property) ? propertyName(property) : undefined;
  const isTag = binding.references.some(node => t.isJSXIdentifier(node));
  if (key && t.isValidIdentifier(key) && (!isTag || isComponentName(key))) return key;
  const owner = binding.kind === 'parameter' && t.isFunctionDeclaration(parent) ? parent : undefined;
  return owner?.params[0] === binding.identifier && isComponentName(owner.id?.name) ? 'props' : undefined;
}

/**
 * Names to choose from for a variable. The compiler and the lint take `useX` for a hook and `X` for a component, so the
 * new name must start alike.
 */
function stemsOf(binding: Binding, given: Map<Binding, string>): string[] {
  const {declaration, identifier, name} = binding;
  const value = t.isVariableDeclarator(declaration) ? declaration.init : declaration;
  const isWhole = keyOf(identifier) === 'id';
  if (isHookName(name)) return ['useHook'];
  if (isWhole && isCall(value) && calleeName(value) === 'createContext') return ['Context'];
  if (t.isTSEnumDeclaration(declaration)) return ['Enum'];
  if (t.isTypeScript(declaration)) return ['Type'];
  if (isWhole && t.isFunction(value) && isComponentName(name) && readsResource(value)) return ['Wait'];
  if (binding.references.some(node => keyOf(node) === 'name' && t.isJSXIdentifier(node))) return ['Child'];
  if (isWhole && t.isClass(value)) return ['Class'];
  if (isWhole && t.isFunction(value)) return isComponentName(name) ? ['Child'] : ['f', 'g', 'h'];
  if (hookName(value) === 'useRef') return ['ref', 'otherRef'];
  const pattern = parentOf(identifier);
  if (t.isArrayPattern(pattern) && pattern.elements[1] === identifier && hookName(value)) {
    const state = given.get(bindingOf(pattern.elements[0]) as Binding) ?? 'state';
    return [hookName(value) === 'useReducer' ? 'dispatch' : `set${state[0]?.toUpperCase()}${state.slice(1)}`];
  }
  if (t.isRestElement(pattern)) return ['rest'];
  if (t.isCatchClause(declaration)) return ['error'];
  return t.isFor(binding.scope) ? ['i', 'j', 'k'] : VARIABLES;
}

function readsResource(component: t.Function): boolean {
  return nodesOf(component).some(node => isCall(node) && ['read', 'promise'].includes(propertyName(node.callee) ?? ''));
}

export function renamed(draft: Draft, binding: Binding, name: string): Change {
  return [binding.identifier, ...binding.references].map(node => renamedMention(draft, node, name));
}

function renamedMention(draft: Draft, node: Name, name: string): Edit {
  const parent = parentOf(node);
  const property = t.isAssignmentPattern(parent, {left: node}) ? parentOf(parent) : parent;
  // An identifier's range holds its type annotation too.
  const end =
    t.isIdentifier(node) && (node.typeAnnotation || node.optional) ? startOf(node) + node.name.length : endOf(node);
  if (t.isObjectProperty(property) && !property.computed && propertyName(property) === name && name !== '__proto__') {
    return {start: startOf(property), end, text: name};
  }
  return {...draft.replace(node, name), end};
}

function labels(draft: Draft): Change[] {
  return draft.all('LabeledStatement').map((statement, index) => {
    const mentions = draft
      .all('Identifier')
      .filter(node => keyOf(node) === 'label' && node.name === statement.label.name && contains(statement, node));
    return mentions.map(node => draft.replace(node, index === 0 ? 'label' : `label${index + 1}`));
  });
}
