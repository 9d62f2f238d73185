import {readFileSync} from 'node:fs';
import path from 'node:path';
import {builtFile} from '../case/package-root.js';

const IMPORT = /^import .*from '(.*)';\n/gm;

/**
 * Built modules and all that they import from this package, as one text. A bundler would drop the comments, which a
 * reader needs. The modules must not share a top-level name.
 */
export function inlineModules(files: readonly string[]): {imports: string; body: string} {
  const imports = new Set<string>();
  const bodies = new Map<string, string>();
  const add = (file: string): void => {
    if (bodies.has(file)) return;
    const body = readFileSync(file, 'utf8').replace(IMPORT, (line, specifier: string) => {
      if (specifier.startsWith('.')) add(path.resolve(path.dirname(file), specifier));
      else imports.add(line);
      return '';
    });
    bodies.set(file, body);
  };
  for (const file of files) add(builtFile(file));
  const body = [...bodies.values()]
    .join('\n')
    .replace(/^export /gm, '')
    .replace(/^\};?\n(?=\S)/gm, '$&\n');
  return {imports: [...imports].join(''), body};
}
