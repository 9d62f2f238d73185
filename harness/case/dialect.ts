import {createRequire} from 'node:module';
import type * as Parser from '@babel/parser';
import type {File} from '@babel/types';
import {readHeader} from './header.js';

const require = createRequire(import.meta.url);

/** The language in which a file is written. All but `ts` may hold JSX. */
export type Dialect = 'jsx' | 'ts' | 'tsx' | 'flow';

const PLUGINS: Record<Dialect, Parser.ParserPlugin[]> = {
  jsx: ['jsx'],
  ts: ['typescript'],
  tsx: ['typescript', 'jsx'],
  flow: ['flow', 'jsx'],
};

export function pluginsOf(dialect: Dialect): Parser.ParserPlugin[] {
  return [...PLUGINS[dialect], 'decorators', 'decoratorAutoAccessors'];
}

export function dialectOfName(file: string): Dialect {
  if (/\.tsx$/i.test(file)) return 'tsx';
  return /\.[cm]?ts$/i.test(file) ? 'ts' : 'jsx';
}

/** Likeliest first. React's own fixtures keep TypeScript and Flow in `.js` files, and do not always say so. */
function possibleDialects(file: string, source: string): Dialect[] {
  const named = dialectOfName(file);
  if (named !== 'jsx') return [named];
  const saysFlow = source.includes('@flow') && readHeader(source).pragmas.some(({name}) => name === 'flow');
  if (saysFlow) return ['flow', 'tsx'];
  return /\.m?js$/i.test(file) ? ['jsx', 'tsx', 'flow'] : ['jsx'];
}

/** Parses a module in the first dialect that fits. If none does, throws the error of the one that read furthest. */
export function parseAnyDialect(file: string, source: string): {tree: File; dialect: Dialect} {
  // `import` would scan the whole CommonJS bundle for its exports, which doubles the time to load it.
  const {parse} = require('@babel/parser') as typeof Parser;
  const errors: {pos?: number}[] = [];
  for (const dialect of possibleDialects(file, source)) {
    try {
      return {tree: parse(source, {sourceType: 'module', plugins: pluginsOf(dialect)}), dialect};
    } catch (error) {
      errors.push(error as {pos?: number});
    }
  }
  throw errors.reduce((furthest, error) => ((error.pos ?? 0) > (furthest.pos ?? 0) ? error : furthest));
}

/** Parses only where the name leaves a doubt. A file that parses in no dialect gets the likeliest. */
export function dialectOf(file: string, source: string): Dialect {
  const [likeliest = 'jsx', ...others] = possibleDialects(file, source);
  try {
    return others.length === 0 ? likeliest : parseAnyDialect(file, source).dialect;
  } catch {
    return likeliest;
  }
}
