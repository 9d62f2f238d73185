import path from 'node:path';
import * as t from '@babel/types';
import {globSync} from 'tinyglobby';
import {readText} from '../../../case/read.js';
import {AppResolver} from '../../../execution/app/resolve.js';
import type {App} from '../../../execution/app/types.js';
import {isMember, propertyName} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';
import {nodesOf, parentOf} from '../../../syntax/tree.js';
import {type Definition, type Imported, importedBy, Module} from './module.js';

const NEVER_SOURCE = ['**/{node_modules,dist,build,out,coverage,public,storybook-static,e2e,cypress}/**', '**/*.d.ts'];
const FOR_TESTS =
  /\.(?:test|spec|cy|stories|story)\.|[\\/](?:__tests__|__mocks__|\.storybook|mocks?|tests?|testing|test-utils?)[\\/.]/i;
/** Larger files are data or were generated. */
const MAX_SOURCE_LENGTH = 300_000;

/** An export of an installed package. `member` is `Root` in `Dialog.Root`. */
export interface PackageExport extends Imported {
  member?: string;
}

export type Target = Definition | PackageExport;

export function isOwn(target: Target | undefined): target is Definition {
  return target !== undefined && 'module' in target;
}

/** All that some code uses, directly or not. */
export interface Reach {
  definitions: Set<Definition>;
  packages: PackageExport[];
}

/** An app's source, read on demand: who defines a name, what a definition uses, and who uses it. */
export class AppCode {
  readonly resolver: AppResolver;
  private readonly texts = new Map<string, string>();
  private readonly modules = new Map<string, Module | undefined>();
  private readonly uses = new Map<Definition, Target[]>();
  private files: string[] | undefined;

  constructor(
    readonly app: App,
    aliases?: Record<string, string>,
  ) {
    this.resolver = new AppResolver(app, aliases);
  }

  /** Undefined when it does not parse. Whatever imports it then says why. */
  module(file: string): Module | undefined {
    if (!this.modules.has(file)) {
      try {
        const source = this.text(file);
        this.modules.set(file, source.length > MAX_SOURCE_LENGTH ? undefined : new Module(file, source));
      } catch {
        this.modules.set(file, undefined);
      }
    }
    return this.modules.get(file);
  }

  /** The app's modules whose text matches: the app proper first, then its tests, stories and mocks. */
  modulesWith(text: RegExp | string, name = /^/): Module[] {
    this.files ??= globSync(['**/*.{js,jsx,ts,tsx,mjs}', '.storybook/preview.*'], {
      cwd: this.app.root,
      absolute: true,
      ignore: NEVER_SOURCE,
    })
      .map(file => path.resolve(file))
      .sort((a, b) => Number(this.isForTests(a)) - Number(this.isForTests(b)) || (a < b ? -1 : 1));
    const matches = (source: string): boolean => (typeof text === 'string' ? source.includes(text) : text.test(source));
    return this.files
      .filter(file => name.test(file) && matches(this.text(file)))
      .flatMap(file => this.module(file) ?? []);
  }

  isForTests(file: string): boolean {
    return FOR_TESTS.test(path.sep + path.relative(this.app.root, file));
  }

  exported(file: string, name: string, seen = new Set<string>()): Target | undefined {
    const module = this.module(file);
    if (!module || seen.has(`${file}#${name}`)) return undefined;
    seen.add(`${file}#${name}`);
    const target = module.exports.get(name);
    if (target) return isOwn(target) ? target : this.imported(target, file, seen);
    const fromStars = module.stars.map(specifier => this.imported({specifier, name}, file, seen));
    return fromStars.find(isOwn) ?? fromStars.find(Boolean);
  }

  /** What a name in a module refers to, unless that is local or global. In `a.b`, give the `a`. */
  targetOf(name: t.Node, module: Module): Target | undefined {
    const binding = bindingOf(name);
    if (!binding || !t.isProgram(binding.scope)) return undefined;
    const imported = importedBy(binding);
    if (!imported) return module.definitions.get(binding.name);
    const parent = parentOf(name);
    const member = t.isJSXMemberExpression(parent)
      ? parent.property.name
      : isMember(parent) && parent.object === name
        ? propertyName(parent)
        : undefined;
    if (imported.name === '*') return this.imported({...imported, name: member ?? '*'}, module.file);
    const target = this.imported(imported, module.file);
    return !target || isOwn(target) ? target : {...target, member};
  }

  /** What `<a.b>` or `<A>` renders. */
  typeOf(element: t.JSXElement, module: Module): Target | undefined {
    let {name} = element.openingElement;
    while (t.isJSXMemberExpression(name)) name = name.object;
    return this.targetOf(name, module);
  }

  /** What a piece of a module mentions at run time, and what it imports when it runs. */
  usedIn(node: t.Node, module: Module): Target[] {
    return nodesOf(node).flatMap((inner): Target | Target[] => {
      const [specifier] = t.isCallExpression(inner) && t.isImport(inner.callee) ? inner.arguments : [];
      if (t.isStringLiteral(specifier)) return this.allOf(specifier.value, module);
      if (!bindingOf(inner)?.reads.includes(inner as t.Identifier)) return [];
      const imported = importedBy(bindingOf(inner));
      return this.targetOf(inner, module) ?? (imported?.name === '*' ? this.allOf(imported.specifier, module) : []);
    });
  }

  usedBy(definition: Definition): Target[] {
    if (!this.uses.has(definition)) this.uses.set(definition, this.usedIn(definition.node, definition.module));
    return this.uses.get(definition) as Target[];
  }

  /** `enters` can keep the search out of some definitions. */
  reachOf(starts: Target[], enters = ({module}: Definition): boolean => !module.has('use server')): Reach {
    const reach = {
      definitions: new Set(starts.filter(isOwn)),
      packages: starts.filter(start => !isOwn(start)),
    } as Reach;
    for (const definition of reach.definitions) {
      for (const target of this.usedBy(definition)) {
        if (!isOwn(target)) reach.packages.push(target);
        else if (enters(target)) reach.definitions.add(target);
      }
    }
    return reach;
  }

  /** The definitions that mention this one, those of its own module first. */
  usersOf(definition: Definition): Definition[] {
    return this.modulesNaming(definition)
      .flatMap(module => [...module.definitions.values()])
      .filter(other => other !== definition && this.usedBy(other).includes(definition));
  }

  /** The places where it is rendered. */
  elementsOf(definition: Definition): {element: t.JSXElement; module: Module}[] {
    return this.modulesNaming(definition).flatMap(module =>
      nodesOf(module.tree)
        .filter(node => t.isJSXElement(node))
        .filter(element => this.typeOf(element, module) === definition)
        .map(element => ({element, module})),
    );
  }

  /** Only these can mention it, so no others need be parsed. A default export goes by its file's name too. */
  private modulesNaming({module, name, exportName}: Definition): Module[] {
    if (exportName === undefined) return [module];
    const {dir, name: stem} = path.parse(module.file);
    const words = exportName === 'default' ? [name, stem === 'index' ? path.basename(dir) : stem] : [exportName];
    const pattern = words.filter(word => word !== 'default').map(word => word.replace(/\W/g, '\\$&'));
    return [...new Set([module, ...this.modulesWith(new RegExp(`(?<!\\w)(?:${pattern.join('|')})(?!\\w)`))])];
  }

  private imported(imported: Imported, importer: string, seen?: Set<string>): Target | undefined {
    const file = this.resolver.ownScript(imported.specifier, importer);
    if (file !== undefined) return this.exported(file, imported.name, seen);
    return imported.specifier.startsWith('.') ? undefined : imported;
  }

  private allOf(specifier: string, importer: Module): Target[] {
    const file = this.resolver.ownScript(specifier, importer.file);
    if (file === undefined) return specifier.startsWith('.') ? [] : [{specifier, name: '*'}];
    return [...(this.module(file)?.exports.keys() ?? [])].flatMap(name => this.exported(file, name) ?? []);
  }

  private text(file: string): string {
    if (!this.texts.has(file)) {
      try {
        this.texts.set(file, readText(file));
      } catch {
        this.texts.set(file, '');
      }
    }
    return this.texts.get(file) as string;
  }
}

/** `@scope/name` or `name`, without a path into it. */
export function packageOf(specifier: string): string {
  return /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
}
