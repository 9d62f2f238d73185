import * as t from '@babel/types';
import {findAll} from '../../../syntax/lookup.js';
import {propertyName} from '../../../syntax/names.js';
import {closest, nodesOf, parentOf} from '../../../syntax/tree.js';
import {streamItems} from './streams.js';

/** From this length on, a text gets a row of its own. */
const ROW_LENGTH = 1024;

/** The literals that get a row of their own: a long text, one that is joined with a repeated one, and an item of a stream. */
export function textsInRows(file: t.File): t.StringLiteral[] {
  const items = streamItems(file);
  return findAll(file, 'StringLiteral').filter(text => {
    const whole = closest(text, node => !t.isBinaryExpression(parentOf(node))) ?? text;
    return (
      text.value.length >= ROW_LENGTH ||
      items.includes(whole) ||
      nodesOf(whole).some(node => t.isMemberExpression(node) && propertyName(node) === 'repeat')
    );
  });
}
