import type {Build} from '../../case/types.js';
import type {App} from './types.js';

const DOTTED_NAME = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;

/** What the app's bundler puts in place of the environment and of its own constants. */
export function defineOf({env, define}: App, build: Build): Record<string, string> {
  const isDevelopment = build === 'development';
  const metaEnv = {...env, MODE: build, DEV: isDevelopment, PROD: !isDevelopment, SSR: false, BASE_URL: '/'};
  // esbuild takes only a name or JSON.
  const own = Object.entries(define).flatMap(([name, text]) => {
    const value =
      DOTTED_NAME.test(text) || isJson(text) ? text : /^'([^']*)'$/.test(text) && JSON.stringify(text.slice(1, -1));
    return DOTTED_NAME.test(name) && value ? [[name, value]] : [];
  });
  return {
    'process.env': JSON.stringify({...env, NODE_ENV: build, PUBLIC_URL: ''}),
    'import.meta': JSON.stringify({env: metaEnv, url: 'http://localhost/'}),
    global: 'globalThis',
    __dirname: '"/"',
    ...Object.fromEntries(own),
    'process.env.NODE_ENV': JSON.stringify(build),
  };
}

/** The app's variables by name, with those that its `define` passes on, as in `'process.env.KEY': JSON.stringify(key)`. */
export function variablesOf({env, define}: App): Record<string, string> {
  const defined = Object.entries(define).flatMap(([name, text]): [string, unknown][] => {
    if (!/\benv\b/.test(name) || !isJson(text)) return [];
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' ? Object.entries(value ?? {}) : [[name.replace(/.*\./, ''), value]];
  });
  return {
    ...Object.fromEntries(defined.filter((entry): entry is [string, string] => typeof entry[1] === 'string')),
    ...env,
  };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
