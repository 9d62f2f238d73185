import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {globalName, isCall, isMember, propertyName} from '../../../../syntax/names.js';
import {contains, keyOf, parentOf} from '../../../../syntax/tree.js';
import type {Change, Edit} from '../../../types.js';
import {componentOf, declaredIn, rendersOf} from '../fixture.js';
import {MUTATORS} from '../rules/builtins.js';

interface Mutation {
  site: t.Node;
  target: t.Node;
  value: t.Node | undefined;
}

/**
 * Every mutation becomes `x[0] = value`, or failing that `x.push(value)`, and every container an array. A method is
 * then left only where the bug needs it.
 */
export const mutations = reduction('mutations', function* (draft) {
  const all = draft.nodes.flatMap(node => mutationAt(node) ?? []);
  const [prop] = componentOf(draft.file)?.params.flatMap(declaredIn) ?? [];
  const written = ({site, target, value}: Mutation, form: 'store' | 'push'): Edit => {
    const stored = value ? draft.operand(value) : (prop?.name ?? '0');
    return draft.replace(
      site,
      form === 'store' ? `(${draft.operand(target)}[0] = ${stored})` : `${draft.operand(target)}.push(${stored})`,
    );
  };
  const arrays = asArrays(draft);
  for (const form of ['store', 'push'] as const) {
    if (arrays.length > 0) yield [...arrays, ...all.map(mutation => written(mutation, form))];
    for (const mutation of all) yield [written(mutation, form)];
  }
  yield {batch: arrays.map(edit => [edit])};
});

function mutationAt(site: t.Node): Mutation | undefined {
  const unspread = (node: t.Node | undefined): t.Node | undefined => (t.isSpreadElement(node) ? node.argument : node);
  if (isCall(site) && isMember(site.callee)) {
    const [first, value] = [site.arguments[0], unspread(site.arguments.at(-1))];
    if (first && /^(Object\.(assign|defineProperty)|Reflect\.set)$/.test(globalName(site.callee) ?? ''))
      return {site, target: first, value};
    const name = propertyName(site.callee) ?? '';
    return MUTATORS.has(name)
      ? {site, target: site.callee.object, value: name === 'sort' ? undefined : value}
      : undefined;
  }
  const isDelete = t.isUnaryExpression(site, {operator: 'delete'});
  const place = t.isAssignmentExpression(site)
    ? site.left
    : t.isUpdateExpression(site) || isDelete
      ? site.argument
      : undefined;
  if (!isMember(place) || propertyName(place) === 'current') return undefined;
  return {site, target: place.object, value: t.isAssignmentExpression(site) ? site.right : undefined};
}

/** Objects, maps and sets as arrays, and what reads them as what reads an array. */
function asArrays(draft: Draft): Change {
  const renders = rendersOf(draft.file);
  return draft.nodes.flatMap(node => {
    if (renders.some(render => contains(render, node))) return [];
    if (t.isNewExpression(node) && /^(Map|Set)$/.test(globalName(node.callee) ?? ''))
      return [draft.replace(node, '[]')];
    if (
      t.isObjectExpression(node) &&
      keyOf(node) !== 'argument' &&
      !t.isObjectPattern((parentOf(node) as t.VariableDeclarator).id)
    ) {
      const values = node.properties.flatMap(part => (t.isObjectProperty(part) ? [draft.operand(part.value)] : []));
      return [draft.replace(node, `[${values.join(', ')}]`)];
    }
    const reader = isCall(node) ? node.callee : node;
    const isRead = isMember(reader) && (isCall(node) ? /^(get|has)$/ : /^size$/).test(propertyName(reader) ?? '');
    if (isRead) return [draft.replace(node, `${draft.operand(reader.object)}[0]`)];
    return [];
  });
}
