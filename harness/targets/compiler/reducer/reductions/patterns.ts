import * as t from '@babel/types';
import {type Draft, isInList, reduction} from '../../../../shrink/draft.js';
import {propertyName} from '../../../../syntax/names.js';
import {keyOf, parentOf} from '../../../../syntax/tree.js';
import {componentOf, valueAt} from '../fixture.js';

/** Destructuring gives way to plain variables. */
export const patterns = reduction('patterns', function* (draft) {
  const props = componentOf(draft.file)?.params[0];
  for (const pattern of draft.all('ObjectPattern', 'ArrayPattern')) {
    const parent = parentOf(pattern);
    const parts = partsOf(pattern);
    const source = t.isVariableDeclarator(parent)
      ? parent.init
      : t.isAssignmentExpression(parent)
        ? parent.right
        : undefined;
    if (parent && source && parts.every(({key}) => key !== undefined)) {
      const assignments = parts.map(({key = '', target}) => `${draft.text(target)} = ${readOf(draft, source, key)}`);
      const statement = parentOf(parent) as t.Node;
      const separator = t.isVariableDeclaration(statement) && isInList(statement) ? `; ${statement.kind} ` : ', ';
      if (parts.length > 0) yield [draft.replace(parent, assignments.join(separator))];
    }
    if (pattern === props) continue;
    for (const {target} of parts) {
      const isAllowed = !t.isAssignmentPattern(target) || !['id', 'left'].includes(keyOf(pattern) ?? '');
      if (isAllowed) yield [draft.replace(pattern, draft.text(t.isRestElement(target) ? target.argument : target))];
    }
  }
});

/**
 * The parts of a pattern. One has a `key` if `source.key` would do the same, which is not so for a default or a rest.
 */
function partsOf(pattern: t.ObjectPattern | t.ArrayPattern): {key?: string; target: t.Node}[] {
  const parts = t.isObjectPattern(pattern)
    ? pattern.properties.map(part => ({key: propertyName(part), target: t.isRestElement(part) ? part : part.value}))
    : pattern.elements.flatMap((target, index) => (target ? [{key: String(index), target}] : []));
  return parts.map(part =>
    t.isRestElement(part.target) || t.isAssignmentPattern(part.target) ? {target: part.target} : part,
  );
}

function readOf(draft: Draft, source: t.Node, key: string): string {
  const held = t.isIdentifier(source) ? undefined : valueAt(source, key);
  if (held) return draft.operand(held);
  return (
    draft.operand(source) +
    (t.isValidIdentifier(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`)
  );
}
