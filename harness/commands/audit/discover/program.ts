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

/** One program for each tsconfig. Files that are asked for later join it, so that packages' types are parsed once. */
export class Programs {
  private readonly finder = new ResolverFactory({tsconfig: 'auto'});
  private readonly projects = new Map<string | undefined, Project>();

  *of(files: string[]): Iterable<{program: ts.Program; files: string[]}> {
    const groups = new Map<string | undefined, string[]>();
    for (const file of files) {
      const tsconfig = tsconfigOf(file, this.finder);
      groups.set(tsconfig, [...(groups.get(tsconfig) ?? []), file]);
    }
    for (const [tsconfig, members] of groups) yield {program: this.programWith(tsconfig, members), files: members};
  }

  private programWith(tsConfigFilePath: string | undefined, files: string[]): ts.Program {
    try {
      const known = this.projects.get(tsConfigFilePath);
      const project =
        known ?? new Project({tsConfigFilePath, compilerOptions: FORCED, skipAddingFilesFromTsConfig: true});
      this.projects.set(tsConfigFilePath, project);
      if (!known) project.addSourceFilesAtPaths(ambientDeclarations(tsConfigFilePath));
      const missing = files.filter(file => !known?.getProgram().compilerObject.getSourceFile(file));
      for (const file of missing) project.addSourceFileAtPath(file);
      return project.getProgram().compilerObject;
    } catch (error) {
      throw new InputError(`${tsConfigFilePath ?? files[0]}: ${firstLineOf(error)}`);
    }
  }
}

function tsconfigOf(file: string, finder: ResolverFactory): string | undefined {
  try {
    return finder.findTsconfigSync(file)?.tsconfigFilePaths[0];
  } catch {
    // One that extends a package which is not installed. Imports that need its paths then say so themselves.
    return undefined;
  }
}

// Types that are declared globally are reached by no import.
function ambientDeclarations(tsconfig: string | undefined): string[] {
  if (tsconfig === undefined) return [];
  const root = path.dirname(tsconfig).replaceAll('\\', '/');
  return [`${root}/*.d.ts`, `${root}/{src,app,types,typings}/**/*.d.ts`];
}
