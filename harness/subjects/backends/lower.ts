import type * as Babel from '@babel/core';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {lowerEverydayJsx} from './babel-jsx.js';
import {compilableName, type Language, languageOf, requireFrom} from './sources.js';

type Dialect = Language | 'flow';

const SYNTAX: Record<Dialect, ('jsx' | 'typescript' | 'flow')[]> = {
  flow: ['jsx', 'flow'],
  jsx: ['jsx'],
  ts: ['typescript'],
  tsx: ['jsx', 'typescript'],
};

const lowerings = new Map<Dialect, Babel.PluginItem[]>();
let own: typeof Babel | undefined;

function ownBabel(): typeof Babel {
  return (own ??= requireFrom<typeof Babel>(PACKAGE_ROOT, '@babel/core'));
}

function dialectOf(file: string): Dialect {
  return file.endsWith('.flow') ? 'flow' : languageOf(file);
}

/** Lowers JSX and types with our own Babel. */
export function lower(source: string, file: string): string {
  const language = dialectOf(file);
  const quick = language === 'jsx' ? lowerEverydayJsx(source) : undefined;
  if (quick !== undefined) return quick;
  let plugins = lowerings.get(language);
  if (!plugins) lowerings.set(language, (plugins = loweringPlugins(language)));
  return transform(source, file, plugins);
}

function loweringPlugins(language: Dialect): Babel.PluginItem[] {
  const load = (name: string, options: object): Babel.PluginItem => [
    requireFrom<{default: Babel.PluginTarget}>(PACKAGE_ROOT, `@babel/plugin-transform-${name}`).default,
    options,
  ];
  return [
    ...(language === 'flow' ? [load('flow-strip-types', {})] : []),
    ...(language.startsWith('ts') ? [load('typescript', {isTSX: language === 'tsx', allowDeclareFields: true})] : []),
    ...(language === 'ts' ? [] : [load('react-jsx', {runtime: 'automatic', throwIfNamespace: false, pure: false})]),
  ];
}

export function transform(source: string, file: string, plugins: Babel.PluginItem[], babel = ownBabel()): string {
  const result = babel.transformSync(source, {
    filename: compilableName(file),
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    highlightCode: false,
    // Saves a walk over every comment. The typings do not know that it can be switched off.
    inputSourceMap: false as never,
    compact: false,
    parserOpts: {plugins: [...SYNTAX[dialectOf(file)], 'decorators', 'decoratorAutoAccessors']},
    plugins,
  });
  return result?.code ?? '';
}
