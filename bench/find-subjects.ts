import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';

/** A folder with one bug in it. */
export interface BrokenSubject {
  name: string;
  target: 'compiler' | 'ssr';
  flags: string[];
  /** The release that it was made from. */
  baseline: string;
}

const COMPILERS = {babel: 'babel-plugin-react-compiler', oxc: 'oxc-transform-react', swc: '@swc/core'};

function versionIn(folder: string, packageName: string): string | undefined {
  const manifest = path.join(folder, 'node_modules', packageName, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

function subjectIn(folder: string): BrokenSubject | undefined {
  const name = path.basename(folder);
  for (const [compiler, packageName] of Object.entries(COMPILERS)) {
    const version = versionIn(folder, packageName);
    if (version)
      return {
        name,
        target: 'compiler',
        flags: ['--compiler', `${compiler}:${folder}`],
        baseline: `${compiler}@${version}`,
      };
  }
  const version = versionIn(folder, 'react-dom');
  return version ? {name, target: 'ssr', flags: ['--react', folder], baseline: version} : undefined;
}

/** The folders in `directory` whose node_modules holds a compiler or react-dom. */
export function brokenSubjects(directory: string): BrokenSubject[] {
  return readdirSync(directory)
    .sort()
    .flatMap(name => subjectIn(path.resolve(directory, name)) ?? []);
}
