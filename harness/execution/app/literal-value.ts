import * as t from '@babel/types';
import {withoutTypes} from '../../case/parse.js';
import type {Json} from '../../case/types.js';
import {propertyName} from '../../syntax/names.js';
import {bindingOf} from '../../syntax/scope.js';

/** Constants to look through before giving up, which also ends a cycle. */
const MAX_DEPTH = 20;

/** The value of an expression that is written out, through constants. Properties that are not are left out. */
export function literalValue(expression: t.Node | null | undefined, depth = 0): Json | undefined {
  if (!expression || depth > MAX_DEPTH) return undefined;
  const node = withoutTypes(expression);
  const inner = (child: t.Node | null | undefined): Json | undefined => literalValue(child, depth + 1);
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node)) return node.value;
  if (t.isNullLiteral(node)) return null;
  if (t.isTemplateLiteral(node)) return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
  if (t.isArrayExpression(node)) return node.elements.map(inner).filter(item => item !== undefined);
  if (t.isObjectExpression(node)) {
    const entries = node.properties.flatMap((property): [string, Json][] => {
      if (t.isSpreadElement(property)) return Object.entries(inner(property.argument) ?? {});
      const [name, value] = [propertyName(property), t.isObjectProperty(property) ? inner(property.value) : undefined];
      return name === undefined || value === undefined ? [] : [[name, value]];
    });
    return Object.fromEntries(entries);
  }
  const declaration = bindingOf(node)?.declaration;
  return t.isVariableDeclarator(declaration) && t.isIdentifier(declaration.id) ? inner(declaration.init) : undefined;
}
