import * as t from '@babel/types';
import {withoutTypes} from '../../../case/parse.js';
import {calleeName, hookName, isCall, isJsx, isTypeWrapper} from '../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../syntax/scope.js';
import {contains, endOf, functionAround, nodesOf, parentOf, returnedBy, startOf} from '../../../syntax/tree.js';
import {declared, imported} from '../sequence/references.js';
import type {AppCode} from './index.js';
import {type Definition, importedBy, type Module} from './module.js';

/** Constants to copy, one needing the next, before giving up. This also ends a cycle. */
const MAX_DEPTH = 5;
const MAX_LENGTH = 3000;
/** A value that needs the components of more files than this is a router or the like: it would bring the whole app. */
const MAX_FILES_WITH_JSX = 8;
const STARTS_THE_APP = /\b(?:createRoot|hydrateRoot|ReactDOM\.(?:render|hydrate))\(|^render\(/m;

type Edit = [start: number, end: number, text: string];

/** Whether importing it would render the app. */
export function startsTheApp({source}: Module): boolean {
  return STARTS_THE_APP.test(source);
}

/** A reference to an exported definition. */
export function referenceTo({module, exportName = '', name}: Definition): string {
  return imported(module.file, exportName, name);
}

/**
 * JavaScript that gives, in a case, what an expression gives in the app. What it mentions is imported or copied.
 * Undefined when it needs what exists only in a running component, such as a prop.
 */
export function lift(node: t.Node, module: Module, code: AppCode): string | undefined {
  const text = copy(node, module, code, 0);
  if (text === undefined) return undefined;
  const withJsx = [...code.reachOf(code.usedIn(node, module)).definitions].filter(one => nodesOf(one.node).some(isJsx));
  return new Set(withJsx.map(one => one.module)).size > MAX_FILES_WITH_JSX ? undefined : text;
}

function copy(node: t.Node, module: Module, code: AppCode, depth: number): string | undefined {
  if (depth > MAX_DEPTH || endOf(node) - startOf(node) > MAX_LENGTH) return undefined;
  const edits = nodesOf(node).flatMap(inner => typesIn(inner, module.source));
  for (const inner of nodesOf(node)) {
    if (edits.some(([start, end]) => start <= startOf(inner) && endOf(inner) <= end)) continue;
    const owner = functionAround(inner);
    const runsAtOnce = !owner || !contains(node, owner);
    if (t.isThisExpression(inner) || (runsAtOnce && (t.isAwaitExpression(inner) || hookName(inner)))) return undefined;
    // A copy of a context would be another context.
    if (isCall(inner) && calleeName(inner) === 'createContext') return undefined;
    const binding = bindingOf(inner);
    if (!binding || contains(node, binding.identifier)) continue;
    const reference = referenceOf(binding, module, code, depth);
    if (reference === undefined) return undefined;
    const isShorthand = t.isObjectProperty(parentOf(inner), {shorthand: true});
    edits.push([startOf(inner), endOf(inner), isShorthand ? `${binding.name}: ${reference}` : reference]);
  }
  let [text, position] = ['', startOf(node)];
  for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
    if (start < position) continue;
    text += module.source.slice(position, start) + replacement;
    position = end;
  }
  return text + module.source.slice(position, endOf(node));
}

/** The parts of a node that only TypeScript has. */
function typesIn(node: t.Node, source: string): Edit[] {
  if (t.isTSTypeAnnotation(node)) return [[startOf(node) - Number(source[startOf(node) - 1] === '?'), endOf(node), '']];
  if (t.isTSTypeParameterInstantiation(node) || t.isTSTypeParameterDeclaration(node))
    return [[startOf(node), endOf(node), '']];
  if (!isTypeWrapper(node)) return [];
  const closing = /^[\s)]*/.exec(source.slice(endOf(node.expression), endOf(node)))?.[0] ?? '';
  return [[endOf(node.expression) + closing.length, endOf(node), '']];
}

function referenceOf(binding: Binding, module: Module, code: AppCode, depth: number): string | undefined {
  const from = importedBy(binding);
  if (from) {
    const found = code.resolver.resolve(from.specifier, module.file);
    if (typeof found === 'string') return undefined;
    const isOwnFile = 'file' in found && !found.isDependency;
    return imported(
      isOwnFile ? found.file + (found.query && `?${found.query}`) : from.specifier,
      from.name,
      binding.name,
    );
  }
  const definition = t.isProgram(binding.scope) ? module.definitions.get(binding.name) : undefined;
  if (definition?.exportName !== undefined && !startsTheApp(module)) return referenceTo(definition);
  const value = binding.writes.length === 0 ? initialValue(binding) : undefined;
  const text = value && copy(value, module, code, depth + 1);
  return text === undefined ? undefined : declared(binding.name, text);
}

/** Also looks through `const [client] = useState(() => …)` and `useMemo`. */
function initialValue({declaration, identifier, kind}: Binding): t.Node | undefined {
  if (kind === 'function') return declaration;
  if (!t.isVariableDeclarator(declaration) || !declaration.init) return undefined;
  const init = withoutTypes(declaration.init);
  const isState =
    hookName(init) === 'useState' && t.isArrayPattern(declaration.id) && declaration.id.elements[0] === identifier;
  if (!isState && declaration.id !== identifier) return undefined;
  if (!isState && hookName(init) !== 'useMemo') return init;
  const [argument] = (init as t.CallExpression).arguments;
  return t.isFunction(argument) ? returnedBy(argument)[0] : argument;
}

/** An element's attributes by name, as expressions. One that cannot be lifted is there with no value. */
export function liftAttributes(element: t.JSXElement, module: Module, code: AppCode): Map<string, string | undefined> {
  const attributes = new Map<string, string | undefined>();
  for (const attribute of element.openingElement.attributes) {
    if (!t.isJSXAttribute(attribute) || !t.isJSXIdentifier(attribute.name)) continue;
    const {name, value} = attribute;
    const expression = t.isJSXExpressionContainer(value) ? value.expression : value;
    const text = !expression
      ? 'true'
      : t.isStringLiteral(expression)
        ? JSON.stringify(expression.value)
        : lift(expression, module, code);
    if (name.name !== 'key' && name.name !== 'ref') attributes.set(name.name, text);
  }
  return attributes;
}
