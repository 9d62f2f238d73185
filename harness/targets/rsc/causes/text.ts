import * as t from '@babel/types';
import {findAll} from '../../../syntax/lookup.js';
import {propertyName} from '../../../syntax/names.js';
import {closest, nodesOf, parentOf} from '../../../syntax/tree.js';

/** From this length on, a text gets a row of its own. */
const ROW_LENGTH = 1024;

/** The literals that are a long text, or that are joined with a repeated one. */
export function longTexts(file: t.File): t.StringLiteral[] {
  return findAll(file, 'StringLiteral').filter(text => {
    const whole = closest(text, node => !t.isBinaryExpression(parentOf(node))) ?? text;
    return (
      text.value.length >= ROW_LENGTH ||
      nodesOf(whole).some(node => t.isMemberExpression(node) && propertyName(node) === 'repeat')
    );
  });
}
