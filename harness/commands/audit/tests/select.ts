import {existsSync, realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {globSync, isDynamicPattern} from 'tinyglobby';
import {InputError} from '../../../case/errors.js';
import {readText} from '../../../case/read.js';
import {changedFiles} from '../changed/git.js';
import {affectedBy} from '../changed/index.js';
import {isAppCode, isTestFile} from './test-code.js';

const IGNORED = ['**/{node_modules,dist,build,out,coverage,storybook-static}/**'];

export interface TestSelection {
  /** Test files or their folders. Undefined for whatever the runner finds. */
  tests?: string[];
  /** The modules that these tests are taken to stand for, beside those that they import. */
  sources: string[];
}

/** A path that holds tests means those. One that holds none means the tests that import it. */
export async function selectTests(paths: string[], root: string, revision?: string): Promise<TestSelection> {
  const named = paths.flatMap(expand);
  const isWithin = (file: string, folder: string): boolean => file === folder || file.startsWith(folder + path.sep);
  const inProject = globSync('**/*.{js,jsx,ts,tsx,mjs,mts,cjs,cts}', {cwd: root, absolute: true, ignore: IGNORED}).map(
    file => path.resolve(file),
  );
  const isNamed = (file: string): boolean => named.length === 0 || named.some(each => isWithin(file, each));
  const isApp = (file: string): boolean => isAppCode(file, existsSync(file) ? readText(file) : '', root);
  const testFiles = inProject.filter(file => isTestFile(file, root));
  const sources = inProject.filter(file => isNamed(file) && isApp(file));

  const onlySources = named.filter(
    each => !testFiles.some(file => isWithin(file, each)) && sources.some(file => isWithin(file, each)),
  );
  const importing = testFiles.filter(
    await affectedBy(
      sources.filter(file => onlySources.some(each => isWithin(file, each))),
      {app: root},
    ),
  );
  const tests = named.length === 0 ? undefined : [...named.filter(each => !onlySources.includes(each)), ...importing];
  if (tests?.length === 0) throw new InputError(`${paths.join(', ')}: no test is here, and none imports what is`);
  if (revision === undefined) return {tests, sources};

  const changed = changedFiles(revision);
  const isAffected = await affectedBy(changed, {app: root});
  // Nothing imports a set-up file or a manual mock.
  const touchesAll = changed.some(
    file => isWithin(file, root) && /setup|__mocks__/i.test(path.relative(root, file)) && !isTestFile(file, root),
  );
  const candidates = testFiles.filter(file => tests?.some(each => isWithin(file, each)) ?? true);
  return {tests: touchesAll ? tests : candidates.filter(isAffected), sources: sources.filter(isAffected)};
}

function expand(given: string): string[] {
  if (statSync(given, {throwIfNoEntry: false})) return [realpathSync(given)];
  const found = isDynamicPattern(given) ? globSync(given, {ignore: IGNORED}) : [];
  if (found.length === 0) throw new InputError(`${given}: no such file or folder`);
  return found.map(file => realpathSync(file));
}
