import path from 'node:path';
import {parseCase} from './parse.js';
import {readPragmas, withPragmas} from './pragmas.js';
import type {Case} from './types.js';

/** `file` as an import in `directory` would name it. */
export function relativeSpecifier(directory: string, file: string): string {
  const relative = path.relative(directory, file).replaceAll(path.sep, '/');
  return /^\.\.?\//.test(relative) || path.isAbsolute(relative) ? relative : `./${relative}`;
}

/** The same case at another path: its relative imports and recorded paths still reach the same modules. */
export function movedTo(testCase: Case, file: string): Case {
  const [from, to] = [path.dirname(testCase.path), path.dirname(path.resolve(file))];
  const rebased = (specifier: string): string => relativeSpecifier(to, path.resolve(from, specifier));
  let {source} = testCase;
  for (const statement of from === to ? [] : parseCase(testCase).program.body.toReversed()) {
    const literal = 'source' in statement ? statement.source : undefined;
    if (!literal?.value.startsWith('.')) continue;
    const specifier = JSON.stringify(rebased(literal.value));
    source = source.slice(0, literal.start ?? 0) + specifier + source.slice(literal.end ?? 0);
  }
  const pragmas = readPragmas(testCase);
  const {aliases, wrapper, app} = pragmas.recorded ?? {};
  if (aliases || wrapper || app) {
    const moved = aliases && Object.fromEntries(Object.entries(aliases).map(([name, to]) => [name, rebased(to)]));
    const recorded = {
      ...pragmas.recorded,
      aliases: moved,
      wrapper: wrapper && rebased(wrapper),
      app: app && rebased(app),
    };
    source = withPragmas(source, {...pragmas, recorded});
  }
  return {...testCase, path: path.resolve(file), source};
}
