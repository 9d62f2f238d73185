import * as t from '@babel/types';
import {findEntryPoint} from '../case/parse.js';
import {propertyName} from './names.js';
import {closest, nodesOf, parentOf} from './tree.js';

/** Fields of the entry point that hold ordinary code. The rest have a grammar that only their target knows. */
const CODE_FIELDS = new Set(['fn', 'params', 'sequentialRenders']);

/** The nodes that make a file a case, and that no generic reduction may touch. */
export function frameOf(file: t.File): Set<t.Node> {
  nodesOf(file);
  const entry = findEntryPoint(file);
  const statement = closest(entry, node => t.isProgram(parentOf(node)));
  if (!entry || !statement) return new Set();
  const frame = new Set(nodesOf(statement));
  for (const property of entry.properties) {
    if (!t.isObjectProperty(property) || !CODE_FIELDS.has(propertyName(property) ?? '')) continue;
    const values = t.isArrayExpression(property.value) ? property.value.elements : [property.value];
    for (const value of values) for (const node of value ? nodesOf(value).slice(1) : []) frame.delete(node);
  }
  return frame;
}
