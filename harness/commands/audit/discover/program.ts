import path from 'node:path';
import {ResolverFactory} from 'oxc-resolver';
import {Project, ts} from 'ts-morph';
import {firstLineOf, InputError} from '../../../case/errors.js';

/** Whatever the project says: we need its nulls, its JavaScript, and imports as a bundler finds them. */
const FORCED: ts.CompilerOptions = {
  strictNullChecks: true,
  allowJs: true,
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  resolveJsonModule: true,
  types: [],
};

/** One program for each tsconfig that covers some of the files. */
export function* programsOf(files: string[]): Iterable<{program: ts.Program; files: string[]}> {
  const finder = new ResolverFactory({tsconfig: 'auto'});
  const groups = new Map<string | undefined, string[]>();
  for (const file of files) {
    const tsconfig = tsconfigOf(file, finder);
    groups.set(tsconfig, [...(groups.get(tsconfig) ?? []), file]);
  }
  for (const [tsconfig, members] of groups) yield {program: createProgram(tsconfig, members), files: members};
}

function tsconfigOf(file: string, finder: ResolverFactory): string | undefined {
  try {
    return finder.findTsconfigSync(file)?.tsconfigFilePaths[0];
  } catch {
    // One that extends a package which is not installed. Imports that need its paths then say so themselves.
    return undefined;
  }
}

function createProgram(tsConfigFilePath: string | undefined, files: string[]): ts.Program {
  try {
    const project = new Project({tsConfigFilePath, compilerOptions: FORCED, skipAddingFilesFromTsConfig: true});
    project.addSourceFilesAtPaths(ambientDeclarations(tsConfigFilePath));
    for (const file of files) project.addSourceFileAtPath(file);
    return project.getProgram().compilerObject;
  } catch (error) {
    throw new InputError(`${tsConfigFilePath ?? files[0]}: ${firstLineOf(error)}`);
  }
}

// Types that are declared globally are reached by no import.
function ambientDeclarations(tsconfig: string | undefined): string[] {
  if (tsconfig === undefined) return [];
  const root = path.dirname(tsconfig).replaceAll('\\', '/');
  return [`${root}/*.d.ts`, `${root}/{src,app,types,typings}/**/*.d.ts`];
}
