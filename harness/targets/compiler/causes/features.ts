import * as t from '@babel/types';
import {findEntryPoint} from '../../../case/parse.js';
import {scopesOf} from '../../../syntax/scope.js';
import {closest, contains, nodesOf} from '../../../syntax/tree.js';
import {componentOf} from '../reducer/fixture.js';
import {codeFeatures} from './features/code.js';
import {nameFeatures, orderFeatures, valueFeatures} from './features/spelling.js';

export const EVERYDAY_FEATURES = new RegExp(
  `^(${[
    'plain code|use above declaration|@strict|@build production|hook:.*|call:.*',
    'branch|switch|loop|early return|try|await|optional chain|cast|non-null assertion',
    'destructuring|default value|spread|object rest|computed key|mutation|reassignment',
    'closure|handler|helper|child component|custom hook|dynamic tag|member tag|quote in text|non-ASCII text',
  ].join('|')})$`,
);

export const COMMON_FEATURES = [
  'plain code',
  'branch',
  'early return',
  'closure',
  'handler',
  'helper',
  'child component',
  'custom hook',
  'reassignment',
  'mutation',
  'call:push',
];

/**
 * What a shrunk program needs beyond what every case has. Forms that do one job share a word, and the way in which the
 * wrong value is shown has none, so that one cause gives the same set or a nested one.
 */
export function programFeatures(file: t.File): string[] {
  const {bindings} = scopesOf(file);
  const [entry, component] = [findEntryPoint(file), componentOf(file)];
  const features = nodesOf(file).flatMap(node => {
    if (closest(node, outer => t.isTSType(outer) || t.isImportDeclaration(outer))) return [];
    return [...valueFeatures(node), ...(entry && contains(entry, node) ? [] : codeFeatures(node, component))];
  });
  const flags = (file.comments ?? []).flatMap(
    ({value}) => value.match(/@(strict|build production|(enable|disable|validate|compilationMode|target)\w*)/g) ?? [],
  );
  const all = [
    ...new Set([...features, ...bindings.flatMap(nameFeatures), ...bindings.flatMap(orderFeatures), ...flags]),
  ].sort();
  // The empty set lies within every other, and would take in every cause with its symptom.
  return all.length > 0 ? all : ['plain code'];
}
