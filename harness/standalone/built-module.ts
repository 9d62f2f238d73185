import {parse} from '@babel/parser';
import {getBindingIdentifiers, type Node, traverse} from '@babel/types';

/** One top-level statement, with the comments above it. */
export interface Statement {
  declares: string[];
  /** Every variable name in it, local ones too. */
  mentions: string[];
  /** Its text without `export`, and with each variable called what `nameOf` says. */
  print(nameOf: (name: string) => string): string;
}

export interface BuiltModule {
  /** By local name. A re-export counts as an import. */
  imports: Map<string, {specifier: string; name: string}>;
  exports: string[];
  statements: Statement[];
}

const LAZY_IMPORT = /\(await import\('(.*?)'\)\)\.(\w+)/g;

/** Takes apart a module as tsc wrote it. */
export function readBuiltModule(built: string): BuiltModule {
  const module: BuiltModule = {imports: new Map(), exports: [], statements: []};
  // A script has no use for lazy loading, and never drives Chromium.
  const text = built.replace(LAZY_IMPORT, (_, specifier: string, name: string) => {
    if (specifier.includes('chromium')) return 'undefined';
    module.imports.set(name, {specifier, name});
    return name;
  });
  let start = 0;
  for (const node of parse(text, {sourceType: 'module'}).program.body) {
    if ('specifiers' in node && node.source) {
      for (const each of node.specifiers ?? []) {
        const [outer, local] =
          each.type === 'ExportSpecifier'
            ? [each.local, each.exported]
            : 'local' in each
              ? ['imported' in each ? each.imported : undefined, each.local]
              : [];
        const name = outer ? textOf(outer, text) : 'default';
        if (local) module.imports.set(textOf(local, text), {specifier: node.source.value, name});
      }
    } else {
      const statement = statementOf(node, text, start);
      module.statements.push(statement);
      if (node.type === 'ExportNamedDeclaration') module.exports.push(...statement.declares);
    }
    start = node.end as number;
  }
  return module;
}

function textOf({start, end}: Node, text: string): string {
  return text.slice(start as number, end as number);
}

function statementOf(statement: Node, text: string, start: number): Statement {
  const variables: {name: string; at: number; isShorthand: boolean}[] = [];
  const shorthands = new Set<unknown>();
  traverse(statement, (node, ancestors) => {
    if (node.type === 'ObjectProperty' && node.shorthand) shorthands.add(node.start);
    const parent = ancestors.at(-1);
    if (node.type !== 'Identifier' || !parent) return;
    const isProperty = ['key', 'property', 'meta'].includes(parent.key) && !Reflect.get(parent.node, 'computed');
    if (!isProperty)
      variables.push({name: node.name, at: node.start as number, isShorthand: shorthands.has(node.start)});
  });
  return {
    declares: statement.type.endsWith('Declaration') ? Object.keys(getBindingIdentifiers(statement, false, true)) : [],
    mentions: variables.map(({name}) => name),
    print(nameOf) {
      let [printed, copied] = ['', start];
      for (const {name, at, isShorthand} of variables.toSorted((a, b) => a.at - b.at)) {
        if (nameOf(name) === name) continue;
        printed += `${text.slice(copied, at)}${isShorthand ? `${name}: ` : ''}${nameOf(name)}`;
        copied = at + name.length;
      }
      return (printed + text.slice(copied, statement.end as number)).replace(/^export /m, '').trim();
    },
  };
}
