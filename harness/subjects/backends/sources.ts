import {createRequire} from 'node:module';
import path from 'node:path';

export type Language = 'jsx' | 'ts' | 'tsx';

export const TRIVIAL_COMPONENT = 'export function Component(props) { return <p>{props.a}</p>; }';

const NAMED_FUNCTION = /^(?:async\s+)?function\s*\*?\s*([\w$]+)/;
const COMPONENT_OR_HOOK = /\b(?:function\s*\*?|const\s|let\s|var\s)\s*([A-Z][\w$]*|use[A-Z\d][\w$]*)/g;

export function languageOf(file: string): Language {
  const extension = path.extname(file).toLowerCase();
  if (extension === '.tsx') return 'tsx';
  return /^\.[cm]?ts$/.test(extension) ? 'ts' : 'jsx';
}

/** The name to give a compiler, which would leave alone any file under node_modules. */
export function compilableName(file: string): string {
  return file.replaceAll('node_modules', 'modules');
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

export function offsetOf(source: string, {line, column}: {line: number; column: number}): number {
  return source.split('\n', line - 1).reduce((offset, text) => offset + text.length + 1, column);
}

/** The function that starts at `offset`, or else the last component or hook that is declared before it. */
export function functionNameAt(source: string, offset: number): string | undefined {
  const own = NAMED_FUNCTION.exec(source.slice(offset, offset + 200));
  return (own ?? [...source.slice(0, offset).matchAll(COMPONENT_OR_HOOK)].at(-1))?.[1];
}

/** A package that the one in `directory` depends on. */
export function requireFrom<T>(directory: string, specifier: string): T {
  return createRequire(path.join(directory, 'package.json'))(specifier) as T;
}
