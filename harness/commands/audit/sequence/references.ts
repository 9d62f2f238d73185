import path from 'node:path';
import {relativeSpecifier} from '../../../case/move.js';

// Code for a case is put together from many of the app's files, whose names may clash. So it holds references in place
// of names, and names are given out only when the case is printed.

type Import = {from: string; name: string; hint: string};
type Reference = Import | {code: string; hint: string};

const MARKED = /\uE000([\w-]+)\uE001/g;

function marked(reference: Reference): string {
  return `\uE000${Buffer.from(JSON.stringify(reference)).toString('base64url')}\uE001`;
}

function read(text: string): Reference {
  return JSON.parse(Buffer.from(text, 'base64url').toString()) as Reference;
}

/** Stands for an export of a package, or of a file given by its absolute path. `*` is the whole module. */
export function imported(from: string, name: string, hint = name): string {
  return marked({from, name, hint});
}

/** Stands for a constant at the top of the case, with this value. */
export function declared(hint: string, code: string): string {
  return marked({code, hint});
}

/** Each import that the code refers to, also through its constants. */
export function importsIn(code: string): {from: string; name: string}[] {
  return [...code.matchAll(MARKED)].flatMap(([, text = '']) => {
    const reference = read(text);
    return 'code' in reference ? importsIn(reference.code) : [reference];
  });
}

/** Gives names to the references of one file, and writes its imports and constants. */
export class FileScope {
  readonly declarations: string[] = [];
  private readonly imports = new Map<string, Map<string, string>>();
  private readonly constants = new Map<string, string>();

  /** `taken` are names that the file uses otherwise. */
  constructor(
    private readonly file: string,
    private readonly taken: Set<string>,
  ) {}

  expand(code: string): string {
    return code.replace(MARKED, (_, text: string) => {
      const reference = read(text);
      return 'code' in reference ? this.constant(reference.code, reference.hint) : this.import(reference);
    });
  }

  /** For a module that is loaded only for what it sets up. */
  load(from: string): void {
    if (!this.imports.has(from)) this.imports.set(from, new Map());
  }

  freshName(hint: string): string {
    const base = /^[A-Za-z_$][\w$]*$/.test(hint) ? hint : 'Imported';
    let name = base;
    for (let number = 2; this.taken.has(name); number++) name = `${base}${number}`;
    this.taken.add(name);
    return name;
  }

  /** Given the app's `root`, its files are named from there, as in `/src/store.ts`, so that the file can be moved. */
  importLines(root?: string): string[] {
    return [...this.imports].flatMap(([from, names]) => {
      const source = JSON.stringify(this.specifierOf(from, root));
      if (names.size === 0) return [`import ${source};`];
      const named = [...names]
        .filter(([name]) => name !== '*' && name !== 'default')
        .map(([name, local]) => (name === local ? name : `${name} as ${local}`));
      const clauses = [
        names.has('*') && `* as ${names.get('*')}`,
        names.get('default'),
        named.length > 0 && `{${named.join(', ')}}`,
      ];
      return clauses.filter(Boolean).map(clause => `import ${clause} from ${source};`);
    });
  }

  private specifierOf(from: string, root: string | undefined): string {
    if (!path.isAbsolute(from)) return from;
    const isInRoot = root !== undefined && from.startsWith(root + path.sep);
    return isInRoot ? relativeSpecifier(root, from).slice(1) : relativeSpecifier(path.dirname(this.file), from);
  }

  private import({from, name, hint}: Import): string {
    this.load(from);
    const names = this.imports.get(from) as Map<string, string>;
    if (!names.has(name)) names.set(name, this.freshName(hint === 'default' ? 'Default' : hint));
    return names.get(name) as string;
  }

  private constant(code: string, hint: string): string {
    const key = `${hint} ${code}`;
    if (!this.constants.has(key)) {
      const value = this.expand(code);
      this.constants.set(key, this.freshName(hint));
      this.declarations.push(`const ${this.constants.get(key)} = ${value};`);
    }
    return this.constants.get(key) as string;
  }
}
