import * as t from '@babel/types';
import {parseCase, withoutTypes} from '../../../case/parse.js';
import {type Binding, bindingOf, scopesOf} from '../../../syntax/scope.js';
import {closest, nodesOf, parentOf} from '../../../syntax/tree.js';

/** Something that a module declares at its top level. */
export interface Definition {
  module: Module;
  name: string;
  /** The function, class or declarator; for a default export with no name, its expression. */
  node: t.Node;
  /** Undefined when it is not exported. */
  exportName?: string;
}

/** An export of another module, as an import spells it. `*` is the whole module. */
export interface Imported {
  specifier: string;
  name: string;
}

/** What one of an app's files declares, imports and exports. */
export class Module {
  readonly tree: t.File;
  readonly definitions = new Map<string, Definition>();
  readonly exports = new Map<string, Definition | Imported>();
  /** The specifiers of its `export *`. */
  readonly stars: string[] = [];

  /** Throws `InputError` when it does not parse. */
  constructor(
    readonly file: string,
    readonly source: string,
  ) {
    this.tree = parseCase({path: file, source});
    for (const {name, kind, scope, declaration} of scopesOf(this.tree).bindings) {
      const isType = t.isTSTypeAliasDeclaration(declaration) || t.isTSInterfaceDeclaration(declaration);
      if (t.isProgram(scope) && kind !== 'import' && !isType) {
        this.definitions.set(name, {module: this, name, node: this.implementationOf(name) ?? declaration});
      }
    }
    for (const statement of this.tree.program.body) this.readExports(statement);
  }

  has(directive: string): boolean {
    return this.tree.program.directives.some(({value}) => value.value === directive);
  }

  /** The definition in whose text a node stands. */
  definitionAround(node: t.Node): Definition | undefined {
    const around = new Set<t.Node>();
    closest(node, ancestor => !around.add(ancestor));
    return [...this.definitions.values()].find(definition => around.has(definition.node));
  }

  /** A function with overloads is declared first by one that has no body. */
  private implementationOf(name: string): t.Node | undefined {
    return (
      this.tree.program.body
        .map(statement => ('declaration' in statement ? statement.declaration : statement))
        .find(node => t.isFunctionDeclaration(node) && node.id?.name === name) ?? undefined
    );
  }

  private readExports(statement: t.Statement): void {
    if (t.isExportAllDeclaration(statement)) this.stars.push(statement.source.value);
    if (t.isExportDefaultDeclaration(statement)) {
      const node = withoutTypes(statement.declaration);
      const name = t.isIdentifier(node) ? node : 'id' in node ? node.id : undefined;
      if (t.isIdentifier(name) && bindingOf(name)) return this.export('default', name);
      const definition = {module: this, name: 'default', node, exportName: 'default'};
      this.definitions.set('default', definition);
      this.exports.set('default', definition);
    }
    if (!t.isExportNamedDeclaration(statement)) return;
    for (const name of Object.values(
      statement.declaration ? t.getOuterBindingIdentifiers(statement.declaration) : {},
    )) {
      this.export(name.name, name);
    }
    for (const specifier of statement.specifiers) {
      const name = t.isExportSpecifier(specifier) ? specifier.local.name : '*';
      if (statement.source) this.exports.set(nameOf(specifier.exported), {specifier: statement.source.value, name});
      else if (t.isExportSpecifier(specifier)) this.export(nameOf(specifier.exported), specifier.local);
    }
  }

  private export(exportName: string, local: t.Identifier): void {
    const definition = this.definitions.get(local.name);
    if (definition) definition.exportName ??= exportName;
    const target = definition ?? importedBy(bindingOf(local));
    if (target) this.exports.set(exportName, target);
  }
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return t.isIdentifier(node) ? node.name : node.value;
}

export function importedBy(binding: Binding | undefined): Imported | undefined {
  const statement = parentOf(binding?.declaration);
  if (!binding || !t.isImportDeclaration(statement)) return undefined;
  const {declaration} = binding;
  const whole = t.isImportDefaultSpecifier(declaration) ? 'default' : '*';
  return {
    specifier: statement.source.value,
    name: t.isImportSpecifier(declaration) ? nameOf(declaration.imported) : whole,
  };
}

/** The value that a definition gives its name. */
export function valueOf({node}: Definition): t.Node | undefined {
  if (!t.isVariableDeclarator(node)) return node;
  return node.init ? withoutTypes(node.init) : undefined;
}

export function elementsIn(node: t.Node): t.JSXElement[] {
  return nodesOf(node).filter(inner => t.isJSXElement(inner));
}

/** Whether it is named as a component is. A default export with no name may be one. */
export function mayBeComponent({name}: Definition): boolean {
  return name === 'default' || /^\p{Lu}(?!.*_\p{Lu}{2})/u.test(name);
}
