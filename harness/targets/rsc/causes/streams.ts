import * as t from '@babel/types';
import type {Difference} from '../../../case/types.js';
import {findAll} from '../../../syntax/lookup.js';
import {propertyName} from '../../../syntax/names.js';
import {closest, functionAround, nodesOf, returnedBy} from '../../../syntax/tree.js';

/** The calls of `enqueue` in each stream of values, but for its first. A byte stream has a `type`, and is left out. */
export function laterItems(file: t.File): t.Node[] {
  const streams = findAll(file, 'NewExpression').filter(
    ({callee, arguments: [source]}) =>
      t.isIdentifier(callee, {name: 'ReadableStream'}) &&
      t.isObjectExpression(source) &&
      source.properties.length === 1,
  );
  const isEnqueue = (node: t.Node): boolean => t.isCallExpression(node) && propertyName(node.callee) === 'enqueue';
  return streams.flatMap(stream =>
    nodesOf(stream)
      .filter(node => isEnqueue(node) && closest(node, t.isNewExpression) === stream)
      .slice(1),
  );
}

export function byteStreams(file: t.File): t.NewExpression[] {
  return findAll(file, 'NewExpression').filter(
    ({arguments: [source]}) =>
      t.isObjectExpression(source) &&
      source.properties.some(field => t.isObjectProperty(field) && t.isStringLiteral(field.value, {value: 'bytes'})),
  );
}

/** What is put into any stream, or yielded or returned by an async generator. */
export function streamItems(file: t.File): t.Node[] {
  return [
    ...findAll(file, 'CallExpression').flatMap(call => (propertyName(call.callee) === 'enqueue' ? call.arguments : [])),
    ...findAll(file, 'YieldExpression').flatMap(step => (functionAround(step)?.async && step.argument) || []),
    ...nodesOf(file).flatMap(node => (t.isFunction(node) && node.async && node.generator ? returnedBy(node) : [])),
  ];
}

/** Whether an item of a stream is a promise, and a development build gave something else for it. */
export function isUnwrappedItem({symptom, message, timeline = []}: Difference): boolean {
  const isDevelopment = timeline.some(line => line.includes('development build'));
  return isDevelopment && symptom.startsWith('a promise arrives as') && /\.read\(\d+\): /.test(message);
}
