import path from 'node:path';
import * as t from '@babel/types';
import type {Import} from './built-module.js';
import {isPure} from './prune/values.js';
import type {Part, Section, UseAtOnce} from './section.js';

export const PACKAGES = 'harness/standalone/script/packages.js';
/** A script finds its own code, and packages, in its own way. */
const REDIRECTS: Record<string, string> = {
  'harness/execution/script.js': 'harness/standalone/script/bundles.js',
  'harness/subjects/packages.js': PACKAGES,
};
const PAGE_PATH = /^harness\/[\w/-]+\.page\.js$/;

/** A top-level name of a module, or an export of one of Node's. */
export type Origin = [file: string, name: string];

/** What is taken from one module. */
export interface Selected {
  parts: Set<Part>;
  /** Where each name that those parts use is declared. */
  origins: Map<string, Origin>;
  /** The files that they use. */
  uses: Set<string>;
  /** Those of them that they use as soon as the module loads. */
  usesAtOnce: Map<string, UseAtOnce>;
}

/** The declarations that some names lead to, and no others. */
export class Selection {
  /** In the order in which they were first needed. */
  readonly files = new Map<string, Selected>();
  /** The `*.page.js` files that the code names. Each runs in a page. */
  readonly pages = new Set<string>();
  /** What is imported from Node, each with the name that its first user gives it. */
  readonly builtIns = new Map<string, Import & {local: string}>();

  constructor(
    private readonly sectionOf: (file: string) => Section,
    /** Whether any code may call this export of a page. */
    private readonly isCalled: (name: string) => boolean,
  ) {}

  /** Takes in a name as a module knows it, with all that it uses. Undefined for a global. */
  include(file: string, name: string): Origin | undefined {
    const [{imports, parts}, {origins}] = [this.sectionOf(file), this.selected(file)];
    if (origins.has(name)) return origins.get(name);
    const imported = imports.get(name);
    const origin = imported && this.follow(file, name, imported);
    if (origin) origins.set(name, origin);
    const part = parts.find(({declares}) => declares.includes(name));
    if (part) this.keep(file, part);
    return origins.get(name);
  }

  private selected(file: string): Selected {
    if (!this.files.has(file)) {
      this.files.set(file, {parts: new Set(), origins: new Map(), uses: new Set(), usesAtOnce: new Map()});
    }
    return this.files.get(file) as Selected;
  }

  private follow(file: string, local: string, {specifier, name}: Import): Origin | undefined {
    if (specifier === 'node:module' && name === 'createRequire') return this.include(PACKAGES, name);
    if (specifier.startsWith('node:')) {
      const key = `${specifier} ${name}`;
      if (!this.builtIns.has(key)) this.builtIns.set(key, {specifier, name, local});
      return [specifier, name];
    }
    const resolved = specifier.startsWith('.') ? path.posix.join(file, '..', specifier) : `${specifier} ${name}`;
    const origin = this.include(REDIRECTS[resolved] ?? resolved, name);
    if (!origin) throw new Error(`A standalone script cannot take ${name} from ${specifier}, as ${file} does`);
    return origin;
  }

  private keep(file: string, part: Part): void {
    const {parts, origins, uses, usesAtOnce} = this.selected(file);
    if (parts.has(part)) return;
    parts.add(part);
    for (const name of part.declares) origins.set(name, [file, name]);
    for (const name of new Set(part.mentions.map(use => use.name))) {
      const [source] = this.include(file, name) ?? [file];
      if (source === file || source.startsWith('node:')) continue;
      uses.add(source);
      const use = part.useAtOnce(name);
      if (use && usesAtOnce.get(source) !== 'calls') usesAtOnce.set(source, use);
    }
    for (const statement of part.statements) {
      t.traverseFast(statement, node => {
        if (t.isStringLiteral(node) && PAGE_PATH.test(node.value)) this.keepPage(node.value);
      });
    }
  }

  private keepPage(file: string): void {
    this.pages.add(file);
    this.selected(file);
    const {parts, exports} = this.sectionOf(file);
    for (const part of parts) {
      const isNeeded = part.declares.length === 0 || part.statements.some(actsAtOnce);
      if (isNeeded || part.declares.some(name => exports.includes(name) && this.isCalled(name))) this.keep(file, part);
    }
  }
}

function actsAtOnce(statement: t.Statement): boolean {
  return t.isVariableDeclaration(statement) && !statement.declarations.every(({init}) => !init || isPure(init));
}
