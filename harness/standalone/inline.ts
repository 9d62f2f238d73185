import {readFileSync} from 'node:fs';
import path from 'node:path';
import {inspect} from 'node:util';
import {builtFile} from '../case/package-root.js';
import {type BuiltModule, readBuiltModule, type Statement} from './built-module.js';

const PACKAGES = 'harness/standalone/script/packages.js';
const REDIRECTS: Record<string, string> = {
  'harness/execution/script.js': 'harness/standalone/script/bundles.js',
  'harness/subjects/packages.js': PACKAGES,
};
const PAGE_PATH = /(?<=')harness\/[\w/-]+\.page\.js(?=')/g;

interface Section extends BuiltModule {
  kept: Set<Statement>;
  /** The files that its kept statements use. */
  uses: Set<string>;
  /** What the script calls each of its top-level names. */
  names: Map<string, string>;
}

/**
 * Copies declarations out of our built modules, with all that they use and nothing else, into one text. A bundler would
 * drop the comments, which a reader needs. Each module becomes a section. A `*.page.js` that the code names becomes a
 * function, which script/bundles.ts runs in a page.
 */
export class Inliner {
  private readonly sections = new Map<string, Section>();
  /** The script's top-level names, by `file name`. */
  private readonly names = new Map<string, string>();
  private readonly imports: string[] = [];
  private readonly pages = new Set<string>();

  constructor(
    private readonly replacements: Record<string, string>,
    private readonly reserved: string[],
  ) {}

  /** Brings in a top-level name of a module, and gives what the script calls it. */
  include(file: string, name: string): string {
    const section = this.sectionOf(file);
    const known = section.names.get(name);
    if (known) return known;
    const imported = section.imports.get(name);
    const statement = section.statements.find(({declares}) => declares.includes(name));
    if (imported) section.names.set(name, this.follow(file, name, imported));
    else if (statement) this.keep(file, statement);
    return section.names.get(name) ?? name;
  }

  print(): {imports: string; body: string} {
    const pages = [...this.pages].map(file => [
      file,
      {start: this.nameFor(file, 'startPage'), sections: this.inOrder([file])},
    ]);
    const table = inspect(Object.fromEntries(pages), {depth: null, maxArrayLength: null, breakLength: 120});
    const sections = this.inOrder(this.sections.keys()).map(file => this.printSection(file));
    return {
      imports: this.imports.join('\n'),
      body: `${sections.join('\n\n')}\n\n// ==== start ====\n\nconst PAGES = ${table};`,
    };
  }

  private sectionOf(file: string): Section {
    if (!this.sections.has(file)) {
      const module = readBuiltModule(
        this.replacements[file] ?? readFileSync(builtFile(file.replace('.page.js', '.page.unbundled.js')), 'utf8'),
      );
      this.sections.set(file, {...module, kept: new Set(), uses: new Set(), names: new Map()});
    }
    return this.sections.get(file) as Section;
  }

  private follow(file: string, local: string, {specifier, name}: {specifier: string; name: string}): string {
    if (specifier.startsWith('node:') && name !== 'createRequire') {
      const isNew = !this.names.has(`${specifier} ${name}`);
      const own = this.nameFor(specifier, name, local);
      const clause = name === 'default' ? own : own === name ? `{${name}}` : `{${name} as ${own}}`;
      if (isNew) this.imports.push(`import ${clause} from '${specifier}';`);
      return own;
    }
    if (!/^(?:\.|node:)/.test(specifier)) {
      // Such a package need not be installed by itself: jsdom brings it.
      this.replacements[specifier] ??=
        `import {installed} from './${PACKAGES}';\nconst ${name} = installed('${specifier}', 'jsdom').${name};`;
    }
    const resolved = specifier.startsWith('.')
      ? path.posix.join(file, '..', specifier)
      : specifier === 'node:module'
        ? PACKAGES
        : specifier;
    const source = REDIRECTS[resolved] ?? resolved;
    this.sectionOf(file).uses.add(source);
    return this.include(source, name);
  }

  private keep(file: string, statement: Statement): void {
    const {kept, names} = this.sectionOf(file);
    if (kept.has(statement)) return;
    kept.add(statement);
    for (const name of statement.declares) names.set(name, this.nameFor(file, name));
    for (const name of statement.mentions) this.include(file, name);
    for (const page of statement.print(name => name).match(PAGE_PATH) ?? []) {
      this.pages.add(page);
      for (const each of this.sectionOf(page).statements) this.keep(page, each);
    }
  }

  /** A name that two modules declare gets a number in the second. */
  private nameFor(file: string, name: string, wanted = name): string {
    const key = `${file} ${name}`;
    const taken = new Set([...this.reserved, ...this.names.values()]);
    for (let count = 1; !this.names.has(key); count++) {
      const candidate = count === 1 ? wanted : `${wanted}$${count}`;
      if (!taken.has(candidate)) this.names.set(key, candidate);
    }
    return this.names.get(key) as string;
  }

  /** These files and all that they use, each after what it uses. Files that only re-export are left out. */
  private inOrder(files: Iterable<string>, seen = new Set<string>()): string[] {
    return [...files].flatMap(file => {
      if (seen.has(file)) return [];
      const {uses, kept} = this.sectionOf(file);
      return [...this.inOrder(uses, seen.add(file)), ...(kept.size > 0 ? [file] : [])];
    });
  }

  private printSection(file: string): string {
    const {statements, kept, names, exports} = this.sectionOf(file);
    const nameOf = (name: string): string => names.get(name) ?? name;
    const code = statements
      .flatMap(each => (kept.has(each) ? each.print(nameOf) : []))
      .join('\n')
      .replace(/^\};?\n(?=\S)/gm, '$&\n');
    const fields = exports.map(name => (nameOf(name) === name ? name : `${name}: ${nameOf(name)}`));
    const page = (): string =>
      `function ${this.nameFor(file, 'startPage')}() {\n${code}\nreturn {${fields.join(', ')}};\n}`;
    return `// ==== ${file} ====\n\n${this.pages.has(file) ? page() : code}`;
  }
}
