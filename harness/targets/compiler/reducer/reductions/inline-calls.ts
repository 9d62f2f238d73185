import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {type Draft, isInList, reduction} from '../../../../shrink/draft.js';
import {insertAt} from '../../../../shrink/edits.js';
import {removalOf} from '../../../../shrink/removal.js';
import {renamed} from '../../../../shrink/rename.js';
import {isBlankText, isCall, isJsx, propertyName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {closest, contains, endOf, keyOf, nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Change, Edit} from '../../../types.js';
import {declaredIn, functionOf, resultOf} from '../fixture.js';

/** A parameter, or a part of one, and the source of what it is given. */
type Pairing = [target: t.Node, value: string];

/** Puts the body of a helper, a closure, a custom hook or a child component in the place of its only use. */
export const inlineCalls = reduction('inline calls', function* (draft) {
  for (const node of nodesOf(draft.file)) {
    const callee = isCall(node)
      ? withoutTypes(node.callee)
      : t.isJSXElement(node)
        ? node.openingElement.name
        : undefined;
    const code = functionOf(callee);
    if (!code || code.generator || contains(code, node)) continue;
    const binding = bindingOf(callee);
    const isOnlyUse = binding?.references.every(use => contains(node, use) && keyOf(use) !== 'arguments');
    const pairings = isCall(node)
      ? pairArguments(draft, code, node.arguments)
      : pairProps(draft, code, node as t.JSXElement);
    const change = inlined(draft, node, code, pairings);
    if (change.length > 0) yield binding && isOnlyUse ? [...change, removalOf(draft, binding.declaration)] : change;
  }
});

function pairArguments(draft: Draft, code: t.Function, given: t.Node[]): Pairing[] {
  return code.params.flatMap((parameter, index): Pairing[] => {
    const argument = given[index];
    if (t.isRestElement(parameter))
      return [
        [
          parameter.argument,
          `[${given
            .slice(index)
            .map(node => draft.operand(node))
            .join(', ')}]`,
        ],
      ];
    if (
      !t.isObjectPattern(parameter) ||
      !t.isObjectExpression(argument) ||
      !argument.properties.every(part => t.isObjectProperty(part))
    ) {
      return [[parameter, argument ? draft.operand(argument) : 'undefined']];
    }
    return pairFields(
      parameter,
      new Map(argument.properties.map(part => [propertyName(part) ?? '', draft.operand(part.value)])),
    );
  });
}

function pairProps(draft: Draft, code: t.Function, element: t.JSXElement): Pairing[] {
  const valueOf = (node: t.Node | null | undefined): string => {
    if (t.isJSXText(node)) return JSON.stringify(node.value.trim());
    return node ? draft.operand(t.isJSXExpressionContainer(node) ? node.expression : node) : 'true';
  };
  const fields = new Map<string, string>();
  for (const attribute of element.openingElement.attributes) {
    if (t.isJSXAttribute(attribute)) fields.set(draft.text(attribute.name), valueOf(attribute.value));
  }
  const children = element.children.filter(child => !isBlankText(child)).map(valueOf);
  if (children.length > 0)
    fields.set('children', children.length === 1 ? (children[0] as string) : `[${children.join(', ')}]`);
  return code.params.slice(0, 1).flatMap(parameter => pairFields(parameter, fields));
}

function pairFields(parameter: t.Node, fields: Map<string, string>): Pairing[] {
  if (t.isObjectPattern(parameter) && parameter.properties.every(part => t.isObjectProperty(part))) {
    return parameter.properties.map(part => [part.value, fields.get(propertyName(part) ?? '') ?? 'undefined']);
  }
  return [[parameter, `({${[...fields].map(([key, value]) => `${JSON.stringify(key)}: ${value}`).join(', ')}})`]];
}

function inlined(draft: Draft, site: t.Node, code: t.Function, pairings: Pairing[]): Change {
  const substituted = new Map(pairings.filter(([target, value]) => canSubstitute(target, value)));
  const edits: Edit[] = declaredIn(code).flatMap(binding => {
    const value = substituted.get(binding.identifier);
    if (value !== undefined) return binding.references.map(use => draft.replace(use, value));
    const isShared = draft.bindings.some(other => other.name === binding.name && !contains(code, other.identifier));
    return isShared && binding.scope !== draft.file.program
      ? renamed(draft, binding, draft.freshName(binding.name))
      : [];
  });
  const declared = pairings
    .filter(([target]) => !substituted.has(target))
    .map(([target, value]) => {
      if (t.isAssignmentPattern(target)) return `let [${draft.text(target, edits)}] = [${value}];`;
      return `let ${draft.text(target, edits).replace(/^\w+: (?=\w+$)/, 'typeAnnotation' in target && target.typeAnnotation ? '$&' : '')} = ${value};`;
    });
  const last = resultOf(code);
  const body = t.isBlockStatement(code.body)
    ? draft.slice(startOf(code.body) + 1, last ? startOf(last) : endOf(code.body) - 1, edits)
    : '';
  const result = t.isBlockStatement(code.body) ? last?.argument : code.body;
  const value = result ? draft.operand(result, edits) : t.isExpressionStatement(parentOf(site)) ? '' : 'undefined';
  const replacement = draft.replace(
    site,
    isJsx(site) && (keyOf(site) === 'children' || t.isJSXAttribute(parentOf(site))) ? `{${value}}` : value,
  );
  return withStatementsBefore(draft, site, `${declared.join('\n')}${body}`.trim(), replacement);
}

function canSubstitute(target: t.Node, value: string): boolean {
  const binding = bindingOf(target);
  return !!binding && binding.writes.length === 0 && (binding.references.length <= 1 || /^[\w$']+$/.test(value));
}

/** `edit`, with `statements` run before the statement that holds `site`. */
function withStatementsBefore(draft: Draft, site: t.Node, statements: string, edit: Edit): Change {
  if (statements === '') return [edit];
  const isArrowBody = (node: t.Node): boolean => keyOf(node) === 'body' && t.isFunction(parentOf(node));
  const place = closest(
    site,
    node => (t.isStatement(node) && !/^(init|left|declaration)$/.test(keyOf(node) ?? '')) || isArrowBody(node),
  );
  if (!place) return [];
  if (isInList(place)) return [insertAt(startOf(place), `${statements}\n`), edit];
  const text = t.isStatement(place) ? draft.text(place, [edit]) : `return ${draft.operand(place, [edit])};`;
  return [{...draft.outerRange(place), text: `{${statements}\n${text}}`}];
}
