// Copies declarations out of our built modules into one text, with all that they use and nothing else. A bundler would
// keep every method of a class, and drop the comments, which a reader needs.
import * as t from '@babel/types';
import {LruCache} from '../execution/modules/lru-cache.js';
import {builtModule, moduleFrom} from './built-module.js';
import {printSelection, type Printed} from './print.js';
import {namesReadIn} from './prune/members.js';
import type {Omission} from './prune/omissions.js';
import {cachedOnDisk} from './script-cache.js';
import {type Section, sectionOf} from './section.js';
import {type Origin, PACKAGES, Selection} from './selection.js';

export interface InlineOptions {
  /** The names that the script itself uses. */
  roots: Origin[];
  /** Source text that stands in for a module. */
  replacements: Record<string, string>;
  omissions: readonly Omission[];
}

/** Many findings of a run need the same code. */
const inlined = new LruCache<Promise<Printed>>(50);

export function inline(options: InlineOptions): Promise<Printed> {
  const key = JSON.stringify(options, (_, value: unknown) => (value instanceof RegExp ? value.source : value));
  return inlined.get(key, () => cachedOnDisk(key, () => selectAndPrint(options)));
}

function selectAndPrint({roots, replacements, omissions}: InlineOptions): Promise<Printed> {
  const sections = new Map<string, Section>();
  const sectionFor = (file: string): Section => {
    if (!sections.has(file)) {
      const code = replacements[file] ?? standInForPackage(file);
      sections.set(file, sectionOf(code === undefined ? builtModule(file) : moduleFrom(code), file, omissions));
    }
    return sections.get(file) as Section;
  };

  // Dropping a method frees what only it used, so the selection is made again until nothing more goes.
  for (let read: Set<string> | undefined; ;) {
    const earlier = read;
    const selection = new Selection(sectionFor, name => earlier?.has(name) ?? true);
    for (const [file, name] of roots) selection.include(file, name);
    const now = namesReadIn(
      [...selection.files.values()].flatMap(({parts}) => [...parts].flatMap(part => part.statements)),
    );
    const pruned = pruneClasses(selection, sectionFor, name => now.has(name));
    if (!pruned && now.size === earlier?.size) return printSelection(selection, sectionFor, roots);
    read = now;
  }
}

/** `file` is a package and one of its exports. The package need not be installed by itself: jsdom brings it. */
function standInForPackage(file: string): string | undefined {
  const [specifier = '', name] = file.split(' ');
  if (name === undefined) return undefined;
  if (name === 'default') return '';
  const toPackages = `${'../'.repeat(specifier.split('/').length - 1)}./${PACKAGES}`;
  return `import {installed} from '${toPackages}';\nconst ${name} = installed('${specifier}', 'jsdom').${name};`;
}

/** A class that a module keeps to itself, or that extends a foreign one, may be there for React or the case to call. */
function pruneClasses(
  {files}: Selection,
  sectionFor: (file: string) => Section,
  isRead: (name: string) => boolean,
): boolean {
  const results = [...files].flatMap(([file, {parts, origins}]) =>
    [...parts].map(part => {
      const [statement] = part.statements;
      if (!t.isClassDeclaration(statement)) return false;
      const {id, superClass} = statement;
      const hasOwnBase =
        !superClass || (t.isIdentifier(superClass) && origins.get(superClass.name)?.[0].startsWith('harness/'));
      const isOurs = hasOwnBase && sectionFor(file).exports.includes(id?.name ?? '');
      return part.pruneMembers(isOurs ? isRead : () => true);
    }),
  );
  return results.includes(true);
}
