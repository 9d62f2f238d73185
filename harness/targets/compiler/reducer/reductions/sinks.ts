import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {removalOf} from '../../../../shrink/removal.js';
import {renamed} from '../../../../shrink/rename.js';
import {
  functionName,
  hostTag,
  isBlankText,
  isCall,
  isHookName,
  isJsx,
  isLog,
  isMember,
} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {closest, contains, endOf, functionAround, keyOf, nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Change} from '../../../types.js';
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

/**
 * A sink is the place where a value reaches the page or the log. This tries the plainest one, `<div>{value}</div>`, for
 * each value.
 */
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
  // A result that is no element is compared by value, which shows more than text does, such as -0.
  if (asComponent.length > 0) yield [...asComponent, draft.replace(result, `[${draft.operand(result)}, <div />]`)];
  for (const change of closuresToOutput(draft, component, result)) yield [...asComponent, ...change];
  for (const log of nodesOf(component).filter(isLog)) {
    for (const change of logsToOutput(draft, log, component, result)) yield [...asComponent, ...change];
  }
  for (const hole of draft.nodes.flatMap(holeOf)) {
    const reader = isCall(hole) ? hole.callee : hole;
    if (isMember(reader) && !t.isIdentifier(reader.object, {name: 'JSON'}))
      yield [draft.replace(hole, `JSON.stringify(${draft.text(reader.object)})`)];
  }
});

/** Ends the component at one of its statements, and shows a value that it has by then. */
export const earlierSinks = reduction('earlier sinks', function* (draft) {
  const component = componentOf(draft.file);
  const statements = t.isBlockStatement(component?.body) ? component.body.body : [];
  const last = statements.at(-1);
  if (!component || !last || statements.length < 2 || statements.length > MAX_VARIABLES_TO_SHOW) return;
  const isComputed = (node: t.Node): boolean =>
    t.isAssignmentPattern(parentOf(node)) || t.isRestElement(parentOf(node));
  const props = component.params
    .flatMap(declaredIn)
    .map(binding => binding.identifier)
    .filter(isComputed);
  for (const statement of statements) {
    const values = [...(statement === statements[0] ? props : []), ...computedBy(statement)];
    for (const sink of values.flatMap(value => shown(t.isIdentifier(value) ? value.name : draft.text(value)))) {
      yield [{start: startOf(statement), end: endOf(last), text: `return ${sink};`}];
    }
  }
});

function computedBy(statement: t.Statement): t.Node[] {
  if (t.isVariableDeclaration(statement)) return statement.declarations.flatMap(({init}) => init ?? []);
  if (t.isExpressionStatement(statement)) return [statement.expression];
  if (t.isIfStatement(statement)) return [statement.test];
  return t.isSwitchStatement(statement)
    ? [statement.discriminant]
    : t.isForXStatement(statement)
      ? [statement.right]
      : [];
}

function holeOf(node: t.Node): t.Node[] {
  if (t.isJSXSpreadAttribute(node)) return [node.argument];
  return t.isJSXExpressionContainer(node) && !t.isFunction(node.expression) && t.isExpression(node.expression)
    ? [node.expression]
    : [];
}

/** Tries `<div>{[0].map(closure)}</div>` as the result, and `[].map` for a bug that needs the closure never to run. */
function closuresToOutput(draft: Draft, component: t.Function, result: t.Node): Change[] {
  const closures = nodesOf(component.body).filter(node => t.isFunction(node) && t.isExpression(node));
  return (closures.length > MAX_VARIABLES_TO_SHOW ? [] : closures).flatMap(closure => {
    const statement = closest(closure, node => parentOf(node) === component.body);
    const removal = statement && !contains(statement, result) ? [draft.remove(statement)] : [];
    return ['[0]', '[]'].map(list => [
      ...removal,
      draft.replace(result, `<div>{${list}.map(${draft.text(closure)})}</div>`),
    ]);
  });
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

/** Any tag becomes `div`, with one child in the place of an attribute or of several children. */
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
    const children = node.children.filter(child => !isBlankText(child));
    const items = children.flatMap(child => (isJsx(child) ? [child] : holeOf(child))).map(item => draft.operand(item));
    if (items.length > 1) yield [draft.replace(node, `<div>{[${items.join(', ')}]}</div>`)];
    const holes = t.isJSXElement(node)
      ? node.openingElement.attributes.flatMap(part => nodesOf(part).slice(0, 3).flatMap(holeOf))
      : [];
    for (const sink of holes.flatMap(hole => shown(draft.operand(hole))))
      yield [{start: startOf(node), end: endOf(node), text: sink}];
  }
});
