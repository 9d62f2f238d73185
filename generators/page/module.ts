import {indent} from './jsx.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** All of a case's file but the tree that `App` returns. */
export class PageModule {
  /** Each resource's value, as an expression. */
  readonly resources = new Map<string, string>();
  private readonly imports = new Map<string, Set<string>>();
  private readonly declarations = new Map<string, string>();
  private serial = 0;

  imported(name: string, from = 'react'): string {
    this.imports.set(from, (this.imports.get(from) ?? new Set<string>()).add(name));
    return name;
  }

  /** Adds top-level code, once per name. */
  declare(name: string, code: string): string {
    this.declarations.set(name, code);
    return name;
  }

  /** Declares a function component. `imports` are from `react`. */
  component(name: string, props: string, statements: readonly string[], imports: readonly string[] = []): string {
    for (const imported of imports) this.imported(imported);
    return this.declare(name, `function ${name}(${props}) {\n${indent(statements.join('\n'))}\n}`);
  }

  unique(prefix: string): string {
    return `${prefix}${++this.serial}`;
  }

  addResource(value: string): string {
    const key = LETTERS[this.resources.size] ?? `r${this.resources.size}`;
    this.resources.set(key, value);
    return key;
  }

  print(): string {
    const imports = [...this.imports].map(
      ([from, names]) => `import {${[...names].sort().join(', ')}} from '${from}';`,
    );
    return [imports.join('\n'), ...this.declarations.values()].filter(Boolean).join('\n\n');
  }
}
