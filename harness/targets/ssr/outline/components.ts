import * as t from '@babel/types';
import {withoutTypes} from '../../../case/parse.js';
import {calleeName, isCall, propertyName} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';

/** The function that renders for a name, through `memo`, `forwardRef` and classes. */
export function renderFunctionOf(name: t.Node | undefined): t.Function | undefined {
  const declaration = bindingOf(name)?.declaration ?? name;
  let value = t.isVariableDeclarator(declaration) && declaration.init ? withoutTypes(declaration.init) : declaration;
  while (isCall(value) && ['memo', 'forwardRef'].includes(calleeName(value) ?? '')) {
    value = bindingOf(value.arguments[0])?.declaration ?? value.arguments[0];
  }
  if (t.isFunction(value)) return bindingOf(name)?.kind === 'parameter' ? undefined : value;
  const members = t.isClass(value) ? value.body.body : [];
  return members.find(
    (member): member is t.ClassMethod => t.isClassMethod(member) && t.isIdentifier(member.key, {name: 'render'}),
  );
}

/** `Suspense` for that import under any name, and `Provider` for `Theme.Provider`. */
export function reactNameOf({openingElement: {name}}: t.JSXElement): string | undefined {
  if (t.isJSXMemberExpression(name)) return name.property.name;
  const declaration = bindingOf(name)?.declaration;
  if (t.isImportSpecifier(declaration) && t.isIdentifier(declaration.imported)) return declaration.imported.name;
  const value = t.isVariableDeclarator(declaration) ? declaration.init : undefined;
  return isCall(value) && calleeName(value) === 'createContext' ? 'Provider' : undefined;
}

/** `data.read(key)` or `data.promise(key)`. */
export function isDataCall(node: t.Node | undefined, ...methods: string[]): node is t.CallExpression {
  const method = t.isCallExpression(node) ? propertyName(node.callee) : undefined;
  return (methods.length > 0 ? methods : ['read', 'promise']).includes(method ?? '');
}

export function attributeOf(element: t.JSXElement, name: string): t.JSXAttribute | undefined {
  return element.openingElement.attributes.findLast(
    (attribute): attribute is t.JSXAttribute =>
      t.isJSXAttribute(attribute) && t.isJSXIdentifier(attribute.name, {name}),
  );
}
