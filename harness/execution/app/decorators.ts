import {existsSync} from 'node:fs';
import path from 'node:path';
import {readText} from '../../case/read.js';
import {runEsbuild} from '../modules/esbuild.js';

const CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];
const HAS_DECORATOR = /^\s*(?:export\s+(?:default\s+)?)?@[\w$]/m;

/** Whether an app's decorators are those from before the standard, as MobX long needed. */
export function hasLegacyDecorators(root: string): boolean {
  const files = CONFIGS.map(name => path.join(root, name)).filter(file => existsSync(file));
  return files.some(file => /^(?!\s*\/[/*]).*"experimentalDecorators"\s*:\s*true/m.test(readText(file)));
}

export async function lowerLegacyDecorators(code: string, file: string): Promise<string> {
  if (!HAS_DECORATOR.test(code)) return code;
  const compilerOptions = {experimentalDecorators: true, verbatimModuleSyntax: true};
  return runEsbuild(code, file, {loader: 'ts', tsconfigRaw: {compilerOptions}, target: 'esnext'});
}
