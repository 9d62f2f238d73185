import {generate} from '@babel/generator';
import * as t from '@babel/types';
import {formatSource} from '../case/print.js';
import {LruCache} from '../execution/modules/lru-cache.js';
import type {Section} from './section.js';
import type {Origin, Selected, Selection} from './selection.js';

export interface Printed {
  imports: string;
  /** One section per module. A `*.page.js` becomes a function, which script/bundles.ts runs in a page. */
  body: string;
  /** What the script calls each of the roots. */
  names: string[];
}

const RESERVED = ['caseSource', 'caseSettings', 'PAGES'];

/** Most sections are the same from one finding to the next, and formatting them takes longest. */
const formatted = new LruCache<Promise<string>>(500);

function format(source: string): Promise<string> {
  return formatted.get(source, () => formatSource({path: 'repro.js', source}));
}

/** Gives each top-level name its name in the script. One that two modules declare gets a number in the second. */
function namer(): (origin: Origin, wanted?: string) => string {
  const [names, taken] = [new Map<string, string>(), new Set(RESERVED)];
  return ([file, name], wanted = name) => {
    const key = `${file} ${name}`;
    for (let count = 1; !names.has(key); count++) {
      const candidate = count === 1 ? wanted : `${wanted}$${count}`;
      if (!taken.has(candidate)) names.set(key, candidate);
      taken.add(candidate);
    }
    return names.get(key) as string;
  };
}

export async function printSelection(
  selection: Selection,
  sectionFor: (file: string) => Section,
  roots: readonly Origin[],
): Promise<Printed> {
  const {files, pages} = selection;
  const nameOf = namer();
  const names = roots.map(([file, name]) => nameOf(files.get(file)?.origins.get(name) ?? [file, name]));
  const imports = printImports(selection, nameOf);

  const printSection = async (file: string): Promise<string> => {
    const [{parts, origins}, section] = [files.get(file) as Selected, sectionFor(file)];
    const inScript = (name: string): string => (origins.has(name) ? nameOf(origins.get(name) as Origin) : name);
    const kept = section.parts.filter(part => parts.has(part));
    for (const part of kept) part.rename(inScript);
    const code = kept.flatMap(part => part.statements.map(printStatement)).join('');
    const fields = section.exports.filter(name => origins.has(name)).map(name => `${name}: ${inScript(name)}`);
    const asPage = (): string =>
      `function ${nameOf([file, 'startPage'])}() {\n${code}return {${fields.join().replace(/\b(\w+): \1(?=,|$)/g, '$1')}};\n}`;
    return `// ==== ${file} ====\n${await format(pages.has(file) ? asPage() : code)}`;
  };
  const sections = await Promise.all(inReadingOrder(selection).map(printSection));
  const table = [...pages].map(page => {
    const needed = withAllUsed(selection, [page])
      .map(shortName)
      .join(' ')
      .replace(/(.{90}\S*) /g, '$1\n    ');
    return `  '${page}': {start: '${nameOf([page, 'startPage'])}', sections: \`\n    ${needed}\`},\n`;
  });
  return {imports, names, body: `${sections.join('\n')}\n// ==== start ====\nconst PAGES = {\n${table.join('')}};`};
}

function shortName(file: string): string {
  return file.replace(/^harness\/|\.js$/g, '');
}

function printStatement(statement: t.Statement): string {
  const {code} = generate(statement, {jsescOption: {minimal: true}});
  return `${code}\n${code.includes('\n') ? '\n' : ''}`;
}

function printImports({builtIns}: Selection, nameOf: ReturnType<typeof namer>): string {
  const all = [...builtIns.values()];
  const lines = [...new Set(all.map(({specifier}) => specifier))].sort().map(from => {
    const own = all
      .filter(({specifier}) => specifier === from)
      .map(({name, local}) => [name, nameOf([from, name], local)]);
    const whole = own.filter(([name]) => name === 'default').map(([, local]) => local);
    const named = own.flatMap(([name, local]) =>
      name === 'default' ? [] : name === local ? name : `${name} as ${local}`,
    );
    return `import ${[...whole, ...(named.length > 0 ? [`{${named.join(', ')}}`] : [])].join(', ')} from '${from}';`;
  });
  return lines.join('\n');
}

/** These files and all that they use, each after what it uses. Files that only re-export are left out. */
function withAllUsed(selection: Selection, files: Iterable<string>, seen = new Set<string>()): string[] {
  return [...files].flatMap(file => {
    if (seen.has(file)) return [];
    const {uses, parts} = selection.files.get(file) as Selected;
    return [...withAllUsed(selection, uses, seen.add(file)), ...(parts.size > 0 ? [file] : [])];
  });
}

/**
 * From the top down: the first root, then what it uses, and what runs in pages last. Nothing is called before the last
 * line, so a section needs only to stand after those that it uses while it loads.
 */
function inReadingOrder(selection: Selection): string[] {
  const [first = '', ...rest] = selection.files.keys();
  const byDistance = new Set([first]);
  for (const file of byDistance) for (const used of selection.files.get(file)?.uses ?? []) byDistance.add(used);
  const seen = new Set<string>();
  const place = (file: string): string[] => {
    if (seen.has(file)) return [];
    seen.add(file);
    const {usesAtOnce, parts} = selection.files.get(file) as Selected;
    const needed = [...(selection.pages.has(file) ? [] : usesAtOnce)].flatMap(([used, use]) =>
      use === 'calls' ? withAllUsed(selection, [used]) : used,
    );
    return [...needed.flatMap(place), ...(parts.size > 0 ? [file] : [])];
  };
  return [...byDistance, ...rest].flatMap(place);
}
