import path from 'node:path';
import type {BuildFailure, Loader, TransformOptions} from 'esbuild';
import {firstLineOf, InputError} from '../../case/errors.js';
import type {Build} from '../../case/types.js';

/** What bundlers put in place of the environment. No real variable reaches the page. */
export function environmentOf(build: Build): Record<string, string> {
  const isDevelopment = build === 'development';
  const env = {MODE: build, DEV: isDevelopment, PROD: !isDevelopment, SSR: false, BASE_URL: '/'};
  return {
    'process.env.NODE_ENV': JSON.stringify(build),
    'process.env': JSON.stringify({NODE_ENV: build}),
    'import.meta': JSON.stringify({env, url: 'http://localhost/'}),
    global: 'globalThis',
  };
}

export function loaderOf(file: string): Loader {
  const extension = path.extname(file).toLowerCase();
  if (extension === '.tsx') return 'tsx';
  return /^\.[cm]?ts$/.test(extension) ? 'ts' : 'jsx';
}

export async function runEsbuild(source: string, file: string, options: TransformOptions): Promise<string> {
  const {transform} = await import('esbuild');
  try {
    return (await transform(source, {jsx: 'automatic', target: 'es2023', logLevel: 'silent', ...options})).code;
  } catch (error) {
    throw asInputError(error, file);
  }
}

export function asInputError(error: unknown, file?: string): unknown {
  const first = (error as Partial<BuildFailure>).errors?.[0];
  if (!first) return error;
  const {location} = first;
  const place = location ? `${file ?? location.file}:${location.line}:${location.column + 1}` : file;
  return new InputError(`${place ?? 'a dependency'}: ${firstLineOf(first.text)}`);
}
