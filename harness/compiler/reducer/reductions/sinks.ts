import * as t from '@babel/types';
import {type Draft, reduction} from '../../../shrink/draft.js';
import {removalOf} from '../../../shrink/removal.js';
import {renamed} from '../../../shrink/rename.js';
import {functionName, hostTag, isCall, isHookName, isJsx, isLog, isMember} from '../../../shrink/syntax/names.js';
import {bindingOf} from '../../../shrink/syntax/scope.js';
import {
  closest,
  contains,
  endOf,
  functionAround,
  keyOf,
  nodesOf,
  parentOf,
  startOf,
} from '../../../shrink/syntax/tree.js';
import type {Change} from '../../../target.js';
import {componentOf, declaredIn, functionOf, resultOf} from '../fixture.js';

/** Trying each variable as the only thing shown pays while there are few. */
const MAX_VARIABLES_TO_SHOW = 6;

function shown(value: string): string[] {
  return [`<div>{${value}}</div>`, `<div>{JSON.stringify(${value})}</div>`];
}

/** A module's own function for showing values gives way to `JSON.stringify`. */
export const printers = reduction('printers', function* (draft) {
  for (const binding of draft.bindings) {
    const code = functionOf(binding.references[0]);
    const uses = binding.references.filter(use => code && !contains(code, use));
    const isShown = (use: t.Node): boolean =>
      t.isJSXExpressionContainer(parentOf(parentOf(use))) && keyOf(use) === 'callee';
    if (!code || functionAround(code) || !uses.some(isShown) || isHookName(binding.name)) continue;
    yield [removalOf(draft, binding.declaration), ...uses.map(use => draft.replace(use, 'JSON.stringify'))];
  }
});

/** Whatever shows the wrong value, the plainest sink is tried in its place: the only child of a `div`. */
export const sinks = reduction('sinks', function* (draft) {
  const component = componentOf(draft.file);
  const result = resultOf(component)?.argument;
  if (!component || !result) return;
  const name = bindingOf(
    t.isFunctionDeclaration(component) ? component.id : (parentOf(component) as t.VariableDeclarator).id,
  );
  const asComponent =
    name && isHookName(functionName(component)) ? renamed(draft, name, draft.freshName('Component')) : [];
  const holes = isJsx(result) ? nodesOf(result).flatMap(holeOf) : [result];
  const variables = declaredIn(component.body).filter(({scope}) => scope === component.body);
  const values = [
    ...holes.map(hole => draft.operand(hole)),
    ...(variables.length > MAX_VARIABLES_TO_SHOW ? [] : variables.map(variable => variable.name)),
  ];
  for (const sink of new Set(values.flatMap(shown))) yield [...asComponent, draft.replace(result, sink)];
  for (const log of nodesOf(component).filter(isLog)) {
    for (const change of logsToOutput(draft, log, component, result)) yield [...asComponent, ...change];
  }
  for (const hole of draft.nodes.flatMap(holeOf)) {
    const reader = isCall(hole) ? hole.callee : hole;
    if (isMember(reader) && !t.isIdentifier(reader.object, {name: 'JSON'}))
      yield [draft.replace(hole, `JSON.stringify(${draft.text(reader.object)})`)];
  }
});

function holeOf(node: t.Node): t.Node[] {
  if (t.isJSXSpreadAttribute(node)) return [node.argument];
  return t.isJSXExpressionContainer(node) && !t.isFunction(node.expression) && t.isExpression(node.expression)
    ? [node.expression]
    : [];
}

/** Runs the handler or the effect that holds `log` during render, and shows what it would print. */
function logsToOutput(
  draft: Draft,
  log: t.CallExpression | t.OptionalCallExpression,
  component: t.Function,
  result: t.Node,
): Change[] {
  const closure = functionAround(log);
  const statement = closest(closure, node => parentOf(node) === component.body);
  const last = parentOf(result) as t.Node;
  if (!closure || !statement) return [];
  const body = t.isBlockStatement(closure.body) ? draft.inside(closure.body, [draft.replace(log, '0')]) : '';
  return log.arguments
    .filter(argument => !t.isLiteral(argument) || t.isTemplateLiteral(argument))
    .flatMap(argument =>
      shown(draft.operand(argument)).map(sink => [
        draft.replace(last, `${body}\nreturn ${sink};`),
        ...(statement === last ? [] : [draft.remove(statement)]),
      ]),
    );
}

/** Any tag becomes `div`, and a lone attribute becomes the child. */
export const tags = reduction('tags', function* (draft) {
  const elements = draft.all('JSXElement', 'JSXFragment');
  const asDiv = (node: t.JSXElement | t.JSXFragment): Change =>
    t.isJSXFragment(node)
      ? [draft.replace(node.openingFragment, '<div>'), draft.replace(node.closingFragment, '</div>')]
      : [node.openingElement.name, node.closingElement?.name].flatMap(name =>
          name ? [draft.replace(name, 'div')] : [],
        );
  yield {batch: elements.filter(node => hostTag(node) !== 'div').map(asDiv), likely: true};
  for (const node of elements) {
    const holes = t.isJSXElement(node)
      ? node.openingElement.attributes.flatMap(part => nodesOf(part).slice(0, 3).flatMap(holeOf))
      : [];
    for (const sink of holes.flatMap(hole => shown(draft.operand(hole))))
      yield [{start: startOf(node), end: endOf(node), text: sink}];
  }
});
