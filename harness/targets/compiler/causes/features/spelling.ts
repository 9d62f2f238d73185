import * as t from '@babel/types';
import {propertyName} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {keyOf, parentOf, startOf} from '../../../../syntax/tree.js';

/** Shrinking renames all that it can, so a name that the compiler also uses is there for a reason. */
export function nameFeatures({name}: Binding): string[] {
  if (/^(\$|_c|t\d+|T\d+|_temp\d*|bb\d+)$/.test(name)) return [`name:${name.replace(/\d+$/, '')}`];
  if (/_\d+$/.test(name)) return ['numbered name'];
  return /^(Symbol|Infinity|NaN|undefined|Object|Array|String|Math|React)$/.test(name) ? ['shadowed global'] : [];
}

/** A local variable or function that is used above its declaration, as from a closure that runs later. */
export function orderFeatures({owner, identifier, references}: Binding): string[] {
  return owner && references.some(use => startOf(use) < startOf(identifier)) ? ['use above declaration'] : [];
}

const TEXT_FEATURES: [feature: string, pattern: RegExp][] = [
  ['lone surrogate', /\p{Surrogate}/u],
  ['line break in text', /[\n\r\u2028\u2029]/],
  ['entity in text', /&#?\w+;/],
  ['backslash in text', /\\/],
  ['quote in text', /["'`]/],
  ['non-ASCII text', /[^\0-\x7f\p{Surrogate}]/u],
];

export function valueFeatures(node: t.Node): string[] {
  if (propertyName(node) === '__proto__') return ['__proto__'];
  if (t.isUnaryExpression(node, {operator: '-'}) && t.isNumericLiteral(node.argument, {value: 0})) return ['-0'];
  if (t.isIdentifier(node) && !bindingOf(node) && /^(NaN|Infinity)$/.test(node.name)) return [node.name];
  if (t.isNumericLiteral(node)) return numberFeatures(node);
  if (t.isBigIntLiteral(node)) return ['bigint'];
  if (t.isRegExpLiteral(node)) return [/[gy]/.test(node.flags) ? 'regex with state' : 'regex'];
  const isAttribute = t.isStringLiteral(node) && t.isJSXAttribute(parentOf(node));
  let text = t.isStringLiteral(node) ? node.value : t.isTemplateElement(node) ? node.value.raw : '';
  if (t.isJSXText(node) || isAttribute)
    text = String(node.extra?.raw).slice(Number(isAttribute), isAttribute ? -1 : undefined);
  if (t.isJSXText(node)) text = text.replace(/\s*\n\s*/g, '');
  return TEXT_FEATURES.filter(([, pattern]) => pattern.test(text)).map(([feature]) => feature);
}

/** Shrinking makes a number 0 or 1 if it can, so another one is there for a reason. */
function numberFeatures(node: t.NumericLiteral): string[] {
  const isKey = keyOf(node) === 'key' && !Reflect.get(parentOf(node) ?? {}, 'computed');
  const isOdd = !Number.isInteger(node.value) || node.value >= 2 ** 31;
  return [...(isKey ? ['number as a key'] : []), ...(isOdd ? ['fraction or huge number'] : [])];
}
