import {copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {applyPatch} from 'diff';
import {globSync} from 'tinyglobby';
import {dependencyOf, manifestOf} from '../packages.js';
import type {Subjects} from '../types.js';
import type {Edit, Hunk} from './find.js';

/** The same subjects with one edit undone. The packages that it touches are copied into `scratch`. */
export function withoutEdit({compiler, react}: Subjects, edit: Edit, scratch: string): Subjects {
  let copies = 0;
  const undone = (directory: string): string => {
    const hunks = edit.hunks.filter(hunk => hunk.directory === directory);
    return hunks.length === 0 ? directory : copyPackage(directory, path.join(scratch, `package-${++copies}`), hunks);
  };
  return {
    compiler: {...compiler, directory: undone(compiler.directory)},
    react: {
      ...react,
      reactDirectory: undone(react.reactDirectory),
      reactDomDirectory: undone(react.reactDomDirectory),
      flightDirectory: react.flightDirectory && undone(react.flightDirectory),
    },
  };
}

function copyPackage(from: string, to: string, hunks: readonly Hunk[]): string {
  const ignore = ['**/node_modules', '**/__tests__'];
  for (const file of globSync('**/*.{js,cjs,mjs,json,node,wasm}', {cwd: from, ignore})) {
    mkdirSync(path.dirname(path.join(to, file)), {recursive: true});
    copyFileSync(path.join(from, file), path.join(to, file));
  }
  for (const {file, undo} of hunks) {
    const patch = {oldFileName: file, newFileName: file, oldHeader: '', newHeader: '', hunks: [undo]};
    const text = applyPatch(readFileSync(path.join(from, file), 'utf8'), patch, {autoConvertLineEndings: false});
    // The patch fails only if the build changed during the run. The copy then keeps the edit, so it is never blamed.
    if (text !== false) writeFileSync(path.join(to, file), text);
  }
  linkDependencies(from, to);
  return to;
}

function linkDependencies(from: string, to: string): void {
  const {dependencies, optionalDependencies, peerDependencies} = manifestOf(from);
  for (const name of Object.keys({...dependencies, ...optionalDependencies, ...peerDependencies})) {
    const installed = dependencyOf(from, name)?.directory;
    if (!installed) continue;
    const link = path.join(to, 'node_modules', name);
    mkdirSync(path.dirname(link), {recursive: true});
    symlinkSync(installed, link, 'junction');
  }
}
