import path from 'node:path';
import * as t from '@babel/types';
import {globSync} from 'tinyglobby';
import {readText} from '../../../case/read.js';
import type {AppResolver} from '../../../execution/app/resolve.js';
import {parseModule} from '../../../execution/coverage/points.js';
import {nodesOf} from '../../../syntax/tree.js';

const SCRIPT = /\.[cm]?[jt]sx?$/i;
/** Such as `virtual:icons`, which a bundler's plugin makes up. */
const HAS_SCHEME = /^[\w-]+:/;

export interface Imports {
  /** The project's own files. */
  files: string[];
  /** Whether it may import more than we could find. */
  isIncomplete: boolean;
}

export function importsOf(file: string, resolver: AppResolver): Imports {
  if (!SCRIPT.test(file)) return {files: [], isIncomplete: false};
  let nodes: readonly t.Node[];
  try {
    nodes = nodesOf(parseModule(readText(file), file));
  } catch {
    return {files: [], isIncomplete: true};
  }
  const specifiers = nodes.flatMap(specifiersAt).filter(name => !HAS_SCHEME.test(name));
  const [patterns, names] = [
    specifiers.filter(name => name.includes('*')),
    specifiers.filter(name => !name.includes('*')),
  ];
  const resolved = names.map(name => resolver.resolve(name, file));
  const nearby = patterns.filter(pattern => pattern.startsWith('.'));
  return {
    files: [
      ...resolved.flatMap(found =>
        typeof found === 'object' && 'file' in found && !found.isDependency ? found.file : [],
      ),
      ...(nearby.length > 0
        ? globSync(nearby, {cwd: path.dirname(file), absolute: true}).map(each => path.resolve(each))
        : []),
    ],
    isIncomplete: nearby.length < patterns.length || resolved.some(found => typeof found === 'string'),
  };
}

/** What a node imports. A part that is known only at run time becomes `*`. */
function specifiersAt(node: t.Node): string[] {
  if (t.isImportDeclaration(node) || t.isExportAllDeclaration(node) || t.isExportNamedDeclaration(node)) {
    return node.source ? [node.source.value] : [];
  }
  if (!t.isCallExpression(node)) return [];
  const {
    callee,
    arguments: [first],
  } = node;
  const isGlob = t.isMemberExpression(callee) && t.isMetaProperty(callee.object);
  if (!isGlob && !t.isImport(callee) && !t.isIdentifier(callee, {name: 'require'})) return [];
  const given = t.isArrayExpression(first) ? first.elements : [first];
  return given.map(patternOf).filter(pattern => !pattern.startsWith('!'));
}

function patternOf(node: t.Node | null | undefined): string {
  if (t.isStringLiteral(node)) return node.value;
  return t.isTemplateLiteral(node) ? node.quasis.map(({value}) => value.cooked).join('*') : '*';
}
