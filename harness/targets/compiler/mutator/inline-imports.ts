import {createRequire} from 'node:module';
import path from 'node:path';
import * as t from '@babel/types';
import type {BuildOptions} from 'esbuild';
import {parseCase} from '../../../case/parse.js';
import {isExternal} from '../../../execution/modules/externals.js';
import {resolveImport} from '../../../execution/modules/resolve.js';
import {type Draft, draftOf} from '../../../shrink/draft.js';
import {applyEdits} from '../../../shrink/edits.js';
import {bindingOf, scopesOf} from '../../../syntax/scope.js';

const require = createRequire(import.meta.url);

/** Every mutant carries the copied code, so more of it would slow them all. */
const MAX_COPIED_LENGTH = 6000;
const EXPORT_LIST = /^export \{([^}]*)\};\s*$/m;

/**
 * A case with the code that it imports from the user's own modules copied in, and nothing else of them. The check of the
 * rules then sees what a helper such as `mutate` does. Undefined if an import does not resolve, or brings in too much.
 */
export function withImportsInlined(draft: Draft, file: string, aliases?: Record<string, string>): string | undefined {
  const imports = draft.all('ImportDeclaration').filter(({source}) => !isExternal(source.value));
  const [first] = imports;
  if (!first) return draft.source;
  // Hundreds of fixtures may lack the same alias, and esbuild takes far longer to say so.
  const isMissing = ({source}: t.ImportDeclaration): boolean =>
    typeof resolveImport(source.value, file, aliases ?? {}) === 'string';
  if (imports.some(node => node.importKind !== 'type' && isMissing(node))) return undefined;
  const options = {stdin: {contents: entryFor(draft, imports), resolveDir: path.dirname(file)}, alias: aliases};
  const copied = bundle(options) ?? withoutPackages(bundle({...options, packages: 'external'}));
  if (copied === undefined || copied.length > MAX_COPIED_LENGTH) return undefined;

  const exported = EXPORT_LIST.exec(copied)?.[1]?.split(',') ?? [];
  const renamings = exported.map(part => part.trim().split(' as ')).filter(names => names.length === 2);
  const code = copied.replace(EXPORT_LIST, '').replace(/^(?:\/\/ .*|reserved\([^)]*\);)\n/gm, '');
  const text = code + renamings.map(([own, wanted]) => `const ${wanted} = ${own};\n`).join('');
  return applyEdits(
    draft.source,
    imports.map(node => draft.replace(node, node === first ? text : '')),
  );
}

/** A module that exports what the case imports. It mentions the case's other names, so that esbuild keeps clear of them. */
function entryFor(draft: Draft, imports: readonly t.ImportDeclaration[]): string {
  const taken = new Set([...draft.bindings, ...scopesOf(draft.file).free].map(({name}) => name));
  const lines = imports.flatMap(({specifiers, source, importKind}) =>
    specifiers.map(specifier => {
      const {name} = specifier.local;
      const imported = t.isImportSpecifier(specifier) ? draft.text(specifier.imported) : 'default';
      if (importKind === 'type' || (t.isImportSpecifier(specifier) && specifier.importKind === 'type')) return '';
      if (imported === name) taken.delete(name);
      const clause = t.isImportNamespaceSpecifier(specifier) ? `* as ${name}` : `{${imported} as ${name}}`;
      return `export ${clause} from ${draft.text(source)};`;
    }),
  );
  return `${lines.join('\n')}\nreserved(${[...taken].filter(name => t.isValidIdentifier(name)).join(', ')});`;
}

/** A module of helpers may import a package that is not installed, for the sake of a helper that this case does not use. */
function withoutPackages(code: string | undefined): string | undefined {
  if (code === undefined) return undefined;
  const testCase = {path: 'copied.jsx', source: code, target: 'compiler'} as const;
  const draft = draftOf(testCase, parseCase(testCase));
  const imports = draft.all('ImportDeclaration').filter(({source}) => !isExternal(source.value));
  const isUsed = imports.some(({specifiers}) => specifiers.some(({local}) => bindingOf(local)?.references.length));
  return isUsed
    ? undefined
    : applyEdits(
        code,
        imports.map(node => draft.remove(node)),
      );
}

function bundle(options: BuildOptions): string | undefined {
  try {
    const {outputFiles} = (require('esbuild') as typeof import('esbuild')).buildSync({
      ...options,
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'preserve',
      loader: {'.js': 'jsx'},
      external: ['react', 'react-dom'],
      legalComments: 'none',
      logLevel: 'silent',
    });
    return outputFiles?.[0]?.text;
  } catch {
    return undefined;
  }
}
