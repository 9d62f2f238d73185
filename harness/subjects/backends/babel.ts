import type * as Babel from '@babel/core';
import {firstLineOf} from '../../case/errors.js';
import type {Json} from '../../case/types.js';
import type {CompilerSubject} from '../types.js';
import {loadPackage} from './load.js';
import {lower, transform} from './lower.js';
import {guessOptionsOfFlag} from './option-names.js';
import {outcomesSeenIn} from './outcomes.js';
import {compilableName, functionNameAt, offsetOf} from './sources.js';
import {type Backend, type CompilerOptions, type CompilerOutput, UnparsableOutput} from './types.js';

type ParsedOptions = Record<string, Json> & {environment: Record<string, Json>};

interface PluginPackage {
  default?: Babel.PluginTarget;
  parsePluginOptions?(options: object): ParsedOptions;
  parseConfigPragmaForTests?(pragma: string, defaults: object): ParsedOptions;
}

interface Place {
  /** The Rust port may leave out the index. */
  start?: {line: number; column: number; index?: number | null};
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

/** Enough to tell in which function of the plugin a crash happened. */
const KEPT_STACK_FRAMES = 3;
const DECLINING_EVENTS = new Set(['CompileError', 'CompileSkip', 'PipelineError', 'CompileUnexpectedThrow']);

export async function createBackend({directory, babelCore}: CompilerSubject): Promise<Backend> {
  const plugin = await loadPackage<PluginPackage>(directory);
  const pluginItself = pluginIn(plugin);
  const core = babelCore && (await loadCore(babelCore));
  // The project's Babel parses and prints both sides, so that they differ in nothing but the plugin.
  const reference = (source: string, file: string): string =>
    lower(core ? transform(source, file, [], core) : source, file);
  function compileOnly(source: string, file: string, options: CompilerOptions): CompilerOutput {
    const events: CompilerEvent[] = [];
    const logger = {logEvent: (_file: unknown, event: CompilerEvent) => events.push(event)};
    const code = withShortStacks(() => transform(source, file, [[pluginItself, {...options, logger}]], core));
    // A port may log nothing.
    if (events.length > 0 || plugin.parsePluginOptions) return {code, ...outcomesOf(events, source, file)};
    return {code, ...outcomesSeenIn(lowerPrinted(code, file), {source, file, reference})};
  }
  return {
    readsFlow: true,
    lower: reference,
    compileOnly,
    compile(source, file, options) {
      const printed = compileOnly(source, file, options);
      return {...printed, code: lowerPrinted(printed.code, file)};
    },
    optionsOfFlag: (flag, value) => optionsOfFlag(plugin, flag, value),
    optionNames() {
      const defaults = plugin.parsePluginOptions?.({});
      return defaults && {top: Object.keys(defaults), environment: Object.keys(defaults.environment ?? {})};
    },
  };
}

/** The compiler's output is printed and parsed again, as between a bundler's steps: several real bugs are in printing. */
function lowerPrinted(printed: string, file: string): string {
  try {
    return lower(printed, file);
  } catch (error) {
    throw new UnparsableOutput(firstLineOf(error).replace(`${compilableName(file)}: `, ''), printed);
  }
}

/** Each pass of the plugin makes an `Error` to collect its complaints in, and Babel has every error record 50 calls. */
function withShortStacks<T>(work: () => T): T {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = KEPT_STACK_FRAMES;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

function pluginIn(exported: PluginPackage): Babel.PluginTarget {
  const plugin: unknown = exported.default ?? exported;
  if (typeof plugin === 'function' || (typeof plugin === 'object' && plugin && 'visitor' in plugin)) return plugin;
  throw new Error('it exports no Babel plugin; for another kind of compiler, give an adapter module');
}

async function loadCore({directory, version}: NonNullable<CompilerSubject['babelCore']>): Promise<typeof Babel> {
  try {
    return await loadPackage<typeof Babel>(directory);
  } catch (error) {
    throw new Error(
      `the project's @babel/core ${version} fails on Node ${process.versions.node}: ${firstLineOf(error)}`,
    );
  }
}

function outcomesOf(events: CompilerEvent[], source: string, file: string): Omit<CompilerOutput, 'code'> {
  const placeOf = ({fnLoc}: CompilerEvent): CompilerOutput['compiled'][number] => ({
    file,
    line: fnLoc?.start?.line,
    functionName: fnLoc?.start && functionNameAt(source, fnLoc.start.index ?? offsetOf(source, fnLoc.start)),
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
  if (!defaults) return guessOptionsOfFlag(flag, value);
  const isEnvironment = Object.hasOwn(defaults.environment, flag);
  if (!isEnvironment && !Object.hasOwn(defaults, flag)) return undefined;
  // A bare flag, such as `@gating`, can stand for a whole configuration that the plugin knows.
  const expanded = value === true ? plugin.parseConfigPragmaForTests?.(`@${flag}`, {}) : undefined;
  return isEnvironment
    ? {environment: {[flag]: expanded?.environment[flag] ?? value}}
    : {[flag]: expanded?.[flag] ?? value};
}
