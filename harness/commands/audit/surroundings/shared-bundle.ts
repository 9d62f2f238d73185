import path from 'node:path';
import * as t from '@babel/types';
import {writeSharedBundle} from '../../../execution/app/packages.js';
import {Dependencies} from '../../../execution/modules/dependencies.js';
import {COMPILER_RUNTIME, isExternal} from '../../../execution/modules/externals.js';
import {bindingOf} from '../../../syntax/scope.js';
import {nodesOf} from '../../../syntax/tree.js';
import type {AppCode} from '../app-code/index.js';
import {importedBy} from '../app-code/module.js';

interface Import {
  from: string;
  /** Undefined for all. */
  names?: string[];
}

/** Bundles, once for all cases, the packages that these imports lead to. False when they do not bundle together. */
export async function bundleShared(
  imports: {from: string; name: string}[],
  code: AppCode,
  file: string,
): Promise<boolean> {
  const dependencies = new Dependencies();
  const seen = new Set<string>();
  const follow = ({from, names}: Import, importer: string): void => {
    const found = isExternal(from) ? '' : code.resolver.resolve(from, importer);
    if (typeof found === 'string' || 'code' in found || !/\.[cm]?[jt]sx?$/i.test(found.file)) return;
    if (found.isDependency) return void dependencies.add(found.file, names);
    const module = seen.has(found.file) ? undefined : code.module(found.file);
    seen.add(found.file);
    if (!module || module.has('use server')) return;
    for (const inner of nodesOf(module.tree).flatMap(importsAt)) follow(inner, found.file);
  };
  const importer = path.join(code.app.root, 'index.js');
  for (const {from, name} of imports) follow({from, names: name === '*' ? undefined : [name]}, importer);
  follow({from: COMPILER_RUNTIME}, importer);
  return writeSharedBundle(dependencies.uses(), code.app, file).then(
    () => true,
    // Each case then bundles what it needs, and only those that need the broken package fail.
    () => false,
  );
}

function importsAt(node: t.Node): Import[] {
  if (t.isImportDeclaration(node) && node.importKind !== 'type') {
    const bindings = node.specifiers.map(({local}) => bindingOf(local)).filter(binding => binding?.reads.length);
    const names = bindings.map(binding => importedBy(binding)?.name ?? '*');
    const isOnlyTypes = node.specifiers.length > 0 && names.length === 0;
    const isWhole = names.includes('*') || names.length === 0;
    return isOnlyTypes ? [] : [{from: node.source.value, names: isWhole ? undefined : names}];
  }
  if (
    (t.isExportNamedDeclaration(node) || t.isExportAllDeclaration(node)) &&
    node.source &&
    node.exportKind !== 'type'
  ) {
    const specifiers = 'specifiers' in node ? node.specifiers : [];
    const names = specifiers.flatMap(one => (t.isExportSpecifier(one) ? one.local.name : []));
    return [{from: node.source.value, names: names.length > 0 ? names : undefined}];
  }
  const isImport =
    t.isCallExpression(node) && (t.isImport(node.callee) || t.isIdentifier(node.callee, {name: 'require'}));
  const [specifier] = isImport ? node.arguments : [];
  return t.isStringLiteral(specifier) ? [{from: specifier.value}] : [];
}
