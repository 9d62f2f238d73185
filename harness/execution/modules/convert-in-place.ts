import {type Export, type Import, parse} from 'es-module-lexer';
import {COMPILER_RUNTIME, isExternal} from './externals.js';
import {readImportClause} from './import-clause.js';
import type {ConvertedModule, ModuleRequest} from './types.js';

interface Edit {
  start: number;
  end: number;
  text: string;
}

interface Rewrite {
  /** Statements that run before the module's own, as imports and exports do. */
  prelude: string[];
  edits: Edit[];
  requests: ModuleRequest[];
}

const NEEDS_ENVIRONMENT = /\b(?:process\s*\.\s*env|require\s*\()/;

/**
 * Converts a module that imports only React by cutting out its `import` and `export` words. Every other character
 * stays, so no folding or renaming can hide a compiler's mistake. Undefined for a module that needs more.
 */
export function convertInPlace(source: string): ConvertedModule | undefined {
  const lexed = NEEDS_ENVIRONMENT.test(source) || source.startsWith('#!') ? undefined : lex(source);
  if (!lexed) return undefined;
  const rewrite: Rewrite = {prelude: [], edits: [], requests: []};
  if (!lexed[0].every(entry => rewriteImport(source, entry, rewrite))) return undefined;
  if (!lexed[1].every(entry => rewriteExport(source, entry, rewrite))) return undefined;
  // The module may declare `exports`, `require` or `Object` itself, so it gets a scope of its own. That scope is a
  // block, where two functions of one name are an error, as they are in a module. A function's body would allow them.
  const code =
    `"use strict";Object.defineProperty(exports,"__esModule",{value:true});` +
    `(function(__lockstepRequire,__lockstepExport){{${rewrite.prelude.join('')}${applyEdits(source, rewrite.edits)}\n}})` +
    `(require,(name,get)=>Object.defineProperty(exports,name,{get,enumerable:true}));`;
  return {code, requests: rewrite.requests};
}

function lex(source: string): ReturnType<typeof parse> | undefined {
  try {
    return parse(source);
  } catch {
    return undefined;
  }
}

function rewriteImport(source: string, entry: Import, rewrite: Rewrite): boolean {
  if (entry.type !== 'static' || !source.startsWith('import', entry.importStart)) return false;
  // React never assigns to its exports again, so constants are as good as live bindings.
  if (!isExternal(entry.specifier) && entry.specifier !== COMPILER_RUNTIME) return false;
  const bindings = readImportClause(source.slice(entry.importStart, entry.start));
  if (!bindings) return false;
  const loaded = `__lockstepRequire(${JSON.stringify(entry.specifier)})`;
  if (bindings.length === 0) rewrite.prelude.push(`${loaded};`);
  for (const {imported, local} of bindings) {
    rewrite.prelude.push(
      `const ${local}=${loaded}${imported === '*' || imported === 'default' ? '' : `.${imported}`};`,
    );
  }
  rewrite.edits.push({start: entry.importStart, end: entry.importEnd, text: ';'});
  rewrite.requests.push({specifier: entry.specifier});
  return true;
}

function rewriteExport(source: string, entry: Export, rewrite: Rewrite): boolean {
  if (entry.type !== 'direct') return false;
  const start = entry.exportStart;
  const statement = /export\b\s*(?:(default)\b|(\{[\w$\s,]*\})|(?=const|let|var|function|async|class))/y;
  statement.lastIndex = start;
  const [words, isDefault] = statement.exec(source) ?? [];
  if (words === undefined) return false;
  const end = start + words.length;
  const isValue = isDefault !== undefined && entry.localName === undefined;
  // An unnamed function or class ends its statement without a semicolon, which an initialiser does not.
  if (isValue && /^\s*(?:async\s+function|function|class)\b/.test(source.slice(end))) return false;
  const local = isValue ? '__lockstepDefault' : (entry.localName ?? entry.name);
  rewrite.prelude.push(`__lockstepExport(${JSON.stringify(entry.name)},()=>${local});`);
  if (rewrite.edits.at(-1)?.start !== start) rewrite.edits.push({start, end, text: isValue ? `;const ${local}=` : ';'});
  return true;
}

function applyEdits(source: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const {start, end, text} of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(position, start) + text + source.slice(start, end).replace(/[^\n]/g, '');
    position = end;
  }
  return result + source.slice(position);
}
