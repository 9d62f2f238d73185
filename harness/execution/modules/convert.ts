import {parse} from 'es-module-lexer';
import type {Build} from '../../case/types.js';
import {environmentOf, runEsbuild} from './esbuild.js';
import {readImportClause} from './import-clause.js';
import type {ConvertedModule, ModuleRequest} from './types.js';

const REQUIRE_CALL = /(?<![.\w$])require\("([^"\\\n]+)"\)/g;
const NAMESPACE_COPY = /^(var [\w$]+ = )__toESM(\(require\()/gm;

/** Converts any module to CommonJS, with live bindings and the environment that bundlers define. */
export async function convert(
  source: string,
  file: string,
  build: Build,
  define = environmentOf(build),
): Promise<ConvertedModule> {
  const converted = await runEsbuild(source, file, {
    loader: 'jsx',
    format: 'cjs',
    define,
    supported: {'dynamic-import': false},
  });
  const requests = isCommonJs(source) ? [] : staticRequests(source);
  const imported = new Set(requests.map(request => request.specifier));
  const counts = new Map<string, number>();
  for (const [, specifier = ''] of converted.matchAll(REQUIRE_CALL))
    counts.set(specifier, (counts.get(specifier) ?? 0) + 1);
  for (const [specifier, count] of counts) {
    const statements = imported.has(specifier) ? requests.filter(request => request.specifier === specifier).length : 0;
    if (count > statements) requests.push({specifier, lazy: true});
  }
  // In a cycle, a copy of a namespace would lack what `export *` adds to it later.
  const code = converted.replace(NAMESPACE_COPY, '$1(loaded => loaded?.__esModule ? loaded : __toESM(loaded))$2');
  return {code: isCommonJs(source) ? code : `"use strict";${code}`, requests};
}

export function isCommonJs(source: string): boolean {
  return (
    /\b(?:module\.exports|exports\.[\w$]+\s*=)/.test(source) && !/^\s*(?:import\s*[\w{*'"]|export\s)/m.test(source)
  );
}

function staticRequests(source: string): ModuleRequest[] {
  return parse(source)[0].flatMap(entry => {
    if (entry.type !== 'static' && entry.type !== 'reexport-star') return [];
    const names = readImportClause(source.slice(entry.importStart, entry.start))?.map(binding => binding.imported);
    return [{specifier: entry.specifier, names: names?.includes('*') ? undefined : names}];
  });
}
