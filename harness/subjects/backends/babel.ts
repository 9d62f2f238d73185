import type * as Babel from '@babel/core';
import {firstLineOf} from '../../case/errors.js';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import type {Json} from '../../case/types.js';
import {compilableName, functionNameAt, type Language, languageOf, requireFrom} from './sources.js';
import {type Backend, type CompilerOptions, type CompilerOutput, UnparsableOutput} from './types.js';

type ParsedOptions = Record<string, Json> & {environment: Record<string, Json>};

interface PluginPackage {
  default?: Babel.PluginTarget;
  parsePluginOptions?(options: object): ParsedOptions;
  parseConfigPragmaForTests?(pragma: string, defaults: object): ParsedOptions;
}

interface Place {
  start?: {line: number; index: number};
}

/** Versions of the plugin give an error's facts in the detail itself, or under its `options`. */
interface ErrorDetail {
  reason?: string;
  category?: string;
  severity?: string;
  loc?: Place | null;
  details?: {loc?: Place | null}[];
  options?: ErrorDetail;
}

interface CompilerEvent {
  kind: string;
  fnLoc?: Place | null;
  detail?: ErrorDetail;
  reason?: string;
  data?: string;
}

type Dialect = Language | 'flow';

const SYNTAX: Record<Dialect, ('jsx' | 'typescript' | 'flow')[]> = {
  flow: ['jsx', 'flow'],
  jsx: ['jsx'],
  ts: ['typescript'],
  tsx: ['jsx', 'typescript'],
};
const DECLINING_EVENTS = new Set(['CompileError', 'CompileSkip', 'PipelineError', 'CompileUnexpectedThrow']);

const babel = requireFrom<typeof Babel>(PACKAGE_ROOT, '@babel/core');
const lowerings = new Map<Dialect, Babel.PluginItem[]>();

export function createBackend(directory: string): Backend {
  const plugin = requireFrom<PluginPackage>(directory);
  return {
    readsFlow: true,
    lower,
    compile(source, file, options) {
      const events: CompilerEvent[] = [];
      const logger = {logEvent: (_file: unknown, event: CompilerEvent) => events.push(event)};
      // Printed and parsed again, as between a bundler's steps: several real bugs are in printing.
      const printed = transform(source, file, [[plugin.default ?? plugin, {...options, logger}]]);
      try {
        return {code: lower(printed, file), ...outcomesOf(events, source, file)};
      } catch (error) {
        throw new UnparsableOutput(firstLineOf(error).replace(`${compilableName(file)}: `, ''), printed);
      }
    },
    optionsOfFlag: (flag, value) => optionsOfFlag(plugin, flag, value),
  };
}

function dialectOf(file: string): Dialect {
  return file.endsWith('.flow') ? 'flow' : languageOf(file);
}

function lower(source: string, file: string): string {
  const language = dialectOf(file);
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

function transform(source: string, file: string, plugins: Babel.PluginItem[]): string {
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

function outcomesOf(events: CompilerEvent[], source: string, file: string): Omit<CompilerOutput, 'code'> {
  const placeOf = ({fnLoc}: CompilerEvent): CompilerOutput['compiled'][number] => ({
    file,
    line: fnLoc?.start?.line,
    functionName: fnLoc?.start && functionNameAt(source, fnLoc.start.index),
  });
  // An error with no function is a lint that the compiler logs without declining.
  const declining = events.filter(event => DECLINING_EVENTS.has(event.kind) && event.fnLoc);
  return {
    compiled: events.filter(event => event.kind === 'CompileSuccess').map(placeOf),
    declined: declining.map(event => {
      const detail = event.detail?.options ?? event.detail;
      const place = placeOf(event);
      return {
        ...place,
        reason: firstLineOf(detail?.reason ?? event.reason ?? event.data ?? event.kind),
        line: (detail?.loc ?? detail?.details?.[0]?.loc)?.start?.line ?? place.line,
        internal: event.data !== undefined || (detail?.category ?? detail?.severity) === 'Invariant',
      };
    }),
  };
}

function optionsOfFlag(plugin: PluginPackage, flag: string, value: Json): CompilerOptions | undefined {
  const defaults = plugin.parsePluginOptions?.({});
  if (!defaults) return {environment: {[flag]: value}};
  const isEnvironment = Object.hasOwn(defaults.environment, flag);
  if (!isEnvironment && !Object.hasOwn(defaults, flag)) return undefined;
  // A bare flag, such as `@gating`, can stand for a whole configuration that the plugin knows.
  const expanded = value === true ? plugin.parseConfigPragmaForTests?.(`@${flag}`, {}) : undefined;
  return isEnvironment
    ? {environment: {[flag]: expanded?.environment[flag] ?? value}}
    : {[flag]: expanded?.[flag] ?? value};
}
