import {execFileSync} from 'node:child_process';
import {existsSync, readdirSync} from 'node:fs';
import path from 'node:path';
import {installedPackage} from '../../../../standalone/script/packages.js';
import type {Transform} from '../types.js';

/** Bun runs its compiler only when it bundles. */
const BUILD = `const {source, file, reactCompiler} = await Bun.stdin.json();
const {outputs} = await Bun.build({
  entrypoints: ['/' + file], files: {['/' + file]: source}, external: ['*'], treeShaking: false, macros: false,
  jsx: {runtime: 'automatic', development: false}, reactCompiler,
});
console.log(await outputs[0].text());`;

/** The program stays in the platform's package, unless an install script has moved it. */
function bunProgram(): string {
  const {directory} = installedPackage('bun');
  const scope = path.join(directory, '../@oven');
  const programs = (existsSync(scope) ? readdirSync(scope) : []).map(name => path.join(scope, name, 'bin/bun'));
  return programs.find(existsSync) ?? path.join(directory, 'bin/bun.exe');
}

export const transform: Transform = (source, file, options) => {
  const input = JSON.stringify({source, file, reactCompiler: options !== undefined});
  const code = execFileSync(bunProgram(), ['--eval', BUILD], {input, encoding: 'utf8', stdio: 'pipe'});
  const isForOlderReact = ['17', '18'].includes(String(options?.['target']));
  return isForOlderReact ? code.replace('"react/compiler-runtime"', '"react-compiler-runtime"') : code;
};
