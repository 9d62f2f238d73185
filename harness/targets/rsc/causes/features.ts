import * as t from '@babel/types';
import {hostTag, isJsx, propertyName} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';
import {keyOf, nodesOf, parentOf} from '../../../syntax/tree.js';
import {fieldsOf, resourcesOf} from '../../ssr/outline/resources.js';
import {markedFunctions} from '../app/directives.js';
import type {FlightStep} from '../plan.js';
import {readFlightSchedule} from '../schedule.js';
import {cyclesOf, isElement, sharedConstants} from './sharing.js';

/** The word for each global that makes a kind of value. */
const GLOBALS: [RegExp, string][] = [
  [/^(?:\w+Array|ArrayBuffer|DataView)$/, 'binary'],
  [/^(?:Blob|File)$/, 'Blob'],
  [/^(?:Map|Set)$/, 'Map or Set'],
  [/^(?:FormData|ReadableStream|Date|Promise|Symbol|NaN|Infinity)$/, '$&'],
];
const METHODS: Record<string, string> = {
  repeat: 'long text',
  values: 'iterator',
  bind: 'bound arguments',
  round: 'refresh',
  abort: 'abort',
  props: 'props as a value',
  promise: 'waiting',
  read: 'waiting',
  reject: 'failure',
  toJSON: 'toJSON',
};
/** One cause shows under many orders of these. */
const PLAIN_STEPS = ['ready', 'settle', 'wait', 'read', 'load', 'drain'];

/** Only what a shrunk case cannot do without is left in it, so all that is special about it tells of the cause. */
export function treeFeatures(file: t.File): string[] {
  const clients = markedFunctions(file).flatMap(({side, node}) => (side === 'client' ? node : []));
  const features = [
    ...sharedConstants(file).map(constant => (isElement(constant) ? 'shared element' : 'shared value')),
    ...cyclesOf(file).map(() => 'cycle'),
    ...markedFunctions(file).flatMap(({side}) => (side === 'server' ? 'server function' : [])),
    ...nodesOf(file).flatMap(node => ofNode(node, clients)),
    ...resourcesOf(file).flatMap(({rejects}) => (rejects ? 'failure' : [])),
    ...fieldsOf(file, 'options').map(field => `option ${propertyName(field)}`),
    ...(readFlightSchedule('case', file) ?? []).flatMap(ofStep),
    ...(file.comments?.some(({value}) => value.includes('@build development')) ? ['development build'] : []),
  ];
  return [...new Set(features)].sort();
}

function ofNode(node: t.Node, clients: t.Node[]): string[] {
  if (t.isImportSpecifier(node)) return [node.local.name];
  if (t.isThrowStatement(node)) return ['failure'];
  if (t.isBigIntLiteral(node)) return ['bigint'];
  if (t.isStringLiteral(node)) return ofText(node);
  if (t.isMemberExpression(node))
    return Object.hasOwn(METHODS, propertyName(node) ?? '') ? [METHODS[propertyName(node) ?? ''] as string] : [];
  if (t.isFunction(node) && node.generator) return [node.async ? 'async iterator' : 'iterator'];
  if (t.isJSXAttribute(node)) return t.isJSXIdentifier(node.name, {name: 'key'}) ? ['key'] : [];
  if (isJsx(node)) return ofElement(node, clients);
  if (!t.isIdentifier(node) || keyOf(node) === 'id' || keyOf(node) === 'property') return [];
  const binding = bindingOf(node);
  if (binding) return clients.includes(binding.declaration) ? ['client reference'] : [];
  if (node.name.endsWith('Error')) return t.isThrowStatement(parentOf(parentOf(node))) ? [] : ['Error'];
  return GLOBALS.flatMap(([pattern, word]) => (pattern.test(node.name) ? node.name.replace(pattern, word) : []));
}

function ofElement(node: t.Node, clients: t.Node[]): string[] {
  if (!t.isJSXElement(node)) return [];
  const tag = hostTag(node);
  if (tag) return ['div', 'button'].includes(tag) ? [] : [`<${tag}>`];
  const owner = bindingOf(node.openingElement.name)?.declaration;
  if (!t.isFunctionDeclaration(owner) || clients.includes(owner)) return [];
  return [owner.async ? 'async server component' : 'server component'];
}

function ofText(node: t.StringLiteral): string[] {
  const kinds = {
    'byte order mark': /\ufeff/,
    'lone surrogate': /\p{Cs}/u,
    'multi-byte text': /[^\p{ASCII}\ufeff\p{Cs}]/u,
    'dollar sign': /^\$/,
  };
  const isColonKey = node.value.includes(':') && ['key', 'property'].includes(keyOf(node) ?? '');
  return [
    ...Object.entries(kinds).flatMap(([kind, pattern]) => (pattern.test(node.value) ? kind : [])),
    ...(isColonKey ? ['colon key'] : []),
  ];
}

function ofStep(step: FlightStep): string[] {
  if (step.kind === 'render') return step.flavour === 'node' ? [] : ['web streams'];
  if (step.kind === 'html') return [`html ${step.step.kind}`];
  return PLAIN_STEPS.includes(step.kind) ? [] : [step.kind];
}
