import {realpathSync, statSync} from 'node:fs';
import {globSync, isDynamicPattern} from 'tinyglobby';
import {InputError} from '../../../case/errors.js';

const SOURCE = /\.(?:[jt]sx?|m[jt]s)$/i;
const NOT_THE_APP = [
  '**/{node_modules,dist,build,coverage,__tests__,__mocks__}/**',
  '**/*.{d,test,spec,stories,story,e2e,cy,config}.*',
];

/** The source files that the paths name. Folders and globs leave out tests, stories and build output. */
export function sourceFiles(paths: string[]): string[] {
  return [...new Set(paths.flatMap(filesOf).map(file => realpathSync(file)))];
}

function filesOf(given: string): string[] {
  const stats = statSync(given, {throwIfNoEntry: false});
  if (stats?.isFile()) {
    if (!SOURCE.test(given)) throw new InputError(`${given}: not a JavaScript or TypeScript file`);
    return [given];
  }
  if (!stats && !isDynamicPattern(given)) throw new InputError(`${given}: no such file or folder`);
  const ignore = given.includes('node_modules') && !stats ? NOT_THE_APP.slice(1) : NOT_THE_APP;
  const found = globSync(stats ? '**/*' : given, {cwd: stats && given, absolute: true, ignore});
  const files = found.filter(file => SOURCE.test(file)).sort();
  if (files.length === 0) throw new InputError(`${given}: holds no JavaScript or TypeScript file`);
  return files;
}
