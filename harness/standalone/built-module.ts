import {readFileSync} from 'node:fs';
import {parse} from '@babel/parser';
import * as t from '@babel/types';
import {builtFile} from '../case/package-root.js';

export interface Import {
  specifier: string;
  name: string;
}

/** A module as tsc wrote it, taken apart. It is shared between scripts, so copy a statement before changing it. */
export interface BuiltModule {
  /** By local name. A re-export counts as an import. */
  imports: Map<string, Import>;
  exports: string[];
  /** The top-level statements without `export`, each with the comments above it. */
  statements: t.Statement[];
}

const LAZY_IMPORT = /\(await import\('(.*?)'\)\)\.(\w+)/g;

const modules = new Map<string, BuiltModule>();

/** `file` is a path under dist/. */
export function builtModule(file: string): BuiltModule {
  if (!modules.has(file)) {
    modules.set(file, moduleFrom(readFileSync(builtFile(file.replace('.page.js', '.page.unbundled.js')), 'utf8')));
  }
  return modules.get(file) as BuiltModule;
}

export function moduleFrom(code: string): BuiltModule {
  const module: BuiltModule = {imports: new Map(), exports: [], statements: []};
  // A script has no use for lazy loading, and never drives Chromium.
  const text = code.replace(LAZY_IMPORT, (_, specifier: string, name: string) => {
    if (specifier.includes('chromium')) return 'undefined';
    module.imports.set(name, {specifier, name});
    return name;
  });
  const {program} = parse(text, {sourceType: 'module'});
  // A comment between two statements is attached to both. It is about the second, and must go if that one does.
  t.traverseFast(program, node => void (node.trailingComments = null));
  for (const node of program.body) {
    if ('specifiers' in node && node.source) {
      for (const each of node.specifiers ?? []) module.imports.set(...importOf(each, node.source.value));
    } else if (!t.isExportNamedDeclaration(node)) {
      module.statements.push(node);
    } else if (node.declaration) {
      module.statements.push(Object.assign(node.declaration, {leadingComments: node.leadingComments}));
      module.exports.push(...declaredBy(node.declaration));
    }
  }
  return module;
}

function importOf(node: t.Node, specifier: string): [local: string, Import] {
  const textOf = (name: t.Identifier | t.StringLiteral): string => (t.isIdentifier(name) ? name.name : name.value);
  if (t.isExportSpecifier(node)) return [textOf(node.exported), {specifier, name: node.local.name}];
  const {local} = node as t.ImportDeclaration['specifiers'][number];
  return [local.name, {specifier, name: t.isImportSpecifier(node) ? textOf(node.imported) : 'default'}];
}

export function declaredBy(statement: t.Statement): string[] {
  return t.isDeclaration(statement) ? Object.keys(t.getBindingIdentifiers(statement, false, true)) : [];
}
