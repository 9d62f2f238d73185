import path from 'node:path';
import * as t from '@babel/types';
import {globSync} from 'tinyglobby';
import {relativeSpecifier} from '../../case/move.js';
import {parseCase} from '../../case/parse.js';
import {isMember, propertyName} from '../../syntax/names.js';
import {endOf, nodesOf, startOf} from '../../syntax/tree.js';
import {literalValue} from './literal-value.js';
import type {AppResolver} from './resolve.js';

interface GlobOptions {
  eager?: boolean;
  import?: string;
  query?: string | Record<string, string>;
  /** Before Vite 5, `raw` or `url`. */
  as?: string;
}

/** Writes out each `import.meta.glob` of a lowered module as the imports that it stands for. */
export function expandGlobs(code: string, file: string, resolver: AppResolver): string {
  if (!code.includes('import.meta.glob')) return code;
  const imports: string[] = [];
  const calls = nodesOf(parseCase({path: `${file}.js`, source: code})).filter(isGlob);
  const expanded = calls.reduceRight((text, call) => {
    const [patterns = [], options = {}] = call.arguments.map(argument => literalValue(argument));
    const {eager, query = '', as, import: name = as && 'default'} = options as GlobOptions;
    const search = String(new URLSearchParams(as ?? query)).replace(/=(?=&|$)/g, '');
    const entries = matchesOf([patterns].flat().map(String), file, resolver).map(([key, match]) => {
      const specifier = JSON.stringify(relativeSpecifier(path.dirname(file), match) + (search && `?${search}`));
      const part = name ? `[${JSON.stringify(name)}]` : '';
      if (!eager) return `${JSON.stringify(key)}: () => import(${specifier}).then(loaded => loaded${part})`;
      const local = `__lockstepGlob${imports.length}`;
      imports.push(`import * as ${local} from ${specifier};`);
      return `${JSON.stringify(key)}: ${local}${part}`;
    });
    return `${text.slice(0, startOf(call))}({${entries.join(', ')}})${text.slice(endOf(call))}`;
  }, code);
  return imports.join('') + expanded;
}

function isGlob(node: t.Node): node is t.CallExpression {
  const callee = t.isCallExpression(node) ? node.callee : undefined;
  return isMember(callee) && t.isMetaProperty(callee.object) && propertyName(callee) === 'glob';
}

/** Each file with its key: relative to the importer if every pattern is, and otherwise to the app's root. */
function matchesOf(patterns: string[], importer: string, resolver: AppResolver): [key: string, file: string][] {
  const [folder, {root}] = [path.dirname(importer), resolver.app];
  const absolute = (pattern: string): string => {
    const aliased = resolver.aliased(pattern);
    if (aliased.startsWith('**') || aliased.startsWith(root)) return aliased;
    return path.posix.join(aliased.startsWith('/') ? root : folder, aliased);
  };
  const wanted = patterns.filter(pattern => !pattern.startsWith('!'));
  const ignore = patterns.filter(pattern => pattern.startsWith('!')).map(pattern => absolute(pattern.slice(1)));
  const files = globSync(wanted.map(absolute), {cwd: root, absolute: true, ignore: [...ignore, '**/node_modules/**']});
  const isRelative = wanted.every(pattern => pattern.startsWith('.'));
  return files
    .filter(file => file !== importer)
    .sort()
    .map(file => [isRelative ? relativeSpecifier(folder, file) : relativeSpecifier(root, file).slice(1), file]);
}
