import * as t from '@babel/types';
import type {Difference} from '../../../case/types.js';
import {replace} from '../../../syntax/edit.js';
import {findAll} from '../../../syntax/lookup.js';
import {hostTag, propertyName} from '../../../syntax/names.js';
import {parentOf} from '../../../syntax/tree.js';

/** What gives a FormData a field: a call of `append`, or the name of an input. */
export function formFields(file: t.File): (t.CallExpression | t.JSXAttribute)[] {
  const isInputs = (name: t.JSXAttribute): boolean => hostTag(parentOf(parentOf(name))) === 'input';
  return [
    ...findAll(file, 'CallExpression').filter(({callee}) => propertyName(callee) === 'append'),
    ...findAll(file, 'JSXAttribute').filter(each => t.isJSXIdentifier(each.name, {name: 'name'}) && isInputs(each)),
  ];
}

export function removeField(field: t.CallExpression | t.JSXAttribute): void {
  if (t.isJSXAttribute(field)) field.name = t.jsxIdentifier('title');
  else replace(field, t.nullLiteral());
}

export function isLongReply({detail}: Difference): boolean {
  return /^fields in the request: \d\d/m.test(detail);
}
