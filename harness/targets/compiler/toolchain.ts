import {firstLineOf, InputError, messageOf} from '../../case/errors.js';
import type {Build, Compilation, Json} from '../../case/types.js';
import {guardLoops} from '../../execution/loop-guard.js';
import {loadGraph, type ModuleGraph, type Transform} from '../../execution/modules/graph.js';
import {LruCache} from '../../execution/modules/lru-cache.js';
import {plainSource} from '../../execution/modules/plain-source.js';
import {lowerNewSyntax} from '../../execution/new-syntax.js';
import {TRIVIAL_COMPONENT} from '../../subjects/backends/sources.js';
import {
  type Backend,
  type CompilerOptions,
  type CompilerOutput,
  UnparsableOutput,
} from '../../subjects/backends/types.js';
import type {CheckRequest, Phase} from '../types.js';
import {appOf} from './app/app-of.js';

const CACHE_IMPORT = /["'](?:react\/compiler-runtime|react-compiler-runtime)["']/;
const CACHED_MODULES = 5000;
const CACHED_CASES = 16;

/** The user's own modules come back with every case that imports them. */
const modules = new LruCache<CompilerOutput>(CACHED_MODULES);
/** Triage and `--focus` ask several questions about one case in a row. */
const recentCases = new LruCache<CompilerOutput>(CACHED_CASES);

/** The toolchain failed on a file: the case's fault with the compiler off, and the compiler's with it on. */
export class TransformFailure extends Error {
  constructor(
    readonly file: string,
    override readonly cause: unknown,
  ) {
    super(summaryOf(cause));
  }
}

/** Turns one case into code that a page can run, with and without the compiler. */
export class Toolchain {
  /** By file. */
  readonly outputs = new Map<string, CompilerOutput>();

  constructor(
    private readonly request: CheckRequest,
    private readonly backend: Backend,
    private readonly options: CompilerOptions,
    private readonly build: Build,
    /** Called before each of the user's modules, so that the limit on time holds for one file, not a whole app. */
    private readonly enter: (phase: Phase) => void,
  ) {}

  async reference(): Promise<ModuleGraph> {
    const {testCase, settings} = this.request;
    const counters = settings.coverage ? await import('../../execution/coverage/counters.js') : undefined;
    return this.graph((source, file) => {
      const counted = counters && file !== testCase.path ? counters.withCounters(source, file) : source;
      return this.transform(counted, file, undefined).code;
    });
  }

  subject(): Promise<ModuleGraph> {
    const {compilerOff, compileOnly} = this.request.settings;
    return this.graph((source, file) => {
      const isLeftAlone = compilerOff || (file !== this.request.testCase.path && compileOnly?.includes(file) === false);
      const output = this.transform(source, file, isLeftAlone ? undefined : this.options);
      this.outputs.set(file, output);
      return output.code;
    });
  }

  /** The output for the case alone, without what it imports. */
  compiledCase(): string {
    const {source, path} = this.request.testCase;
    return this.transform(source, path, this.options).code;
  }

  /** The case's output once more, from the compiler and not from a cache. */
  compileAgain(): string {
    const {source, path} = this.request.testCase;
    return this.transform(source, path, this.options, new LruCache(0)).code;
  }

  compilation(): Compilation {
    const outputs = [...this.outputs.values()];
    return {
      memoized: outputs.some(({code}) => CACHE_IMPORT.test(code)),
      declined: outputs.flatMap(({declined}) => declined),
      compiled: outputs.flatMap(({compiled}) => compiled),
    };
  }

  private async graph(transform: Transform): Promise<ModuleGraph> {
    const {testCase, settings} = this.request;
    const {aliases, wrapper, overrides} = settings;
    const request = {testCase, transform, aliases, wrapper, overrides, build: this.build};
    const app = appOf(this.request);
    const graph = app
      ? await (await import('../../execution/app/graph.js')).loadAppGraph(request, app)
      : await loadGraph(request);
    return guardLoops(lowerNewSyntax(graph));
  }

  private transform(
    source: string,
    file: string,
    options: CompilerOptions | undefined,
    cache = file === this.request.testCase.path ? recentCases : modules,
  ): CompilerOutput {
    const {settings} = this.request;
    const make = (): CompilerOutput => {
      const plain = plainSource(source, file, this.backend.readsFlow);
      if (!options) return {code: this.backend.lower(plain.source, plain.file), declined: [], compiled: []};
      const {code, declined, compiled} = this.backend.compile(plain.source, plain.file, options);
      return {
        code,
        declined: declined.map(each => ({...each, file})),
        compiled: compiled.map(each => ({...each, file})),
      };
    };
    try {
      return cache.get(JSON.stringify([settings.subjects.compiler, options, file]) + source, () => {
        this.enter(options ? 'compiler' : 'reference');
        return make();
      });
    } catch (error) {
      if (error instanceof InputError) throw error;
      if (options && !(error instanceof UnparsableOutput)) this.refuseBadOptions(options);
      throw new TransformFailure(file, error);
    }
  }

  /** The options are at fault when the plainest component fails with them and compiles without. */
  private refuseBadOptions(options: CompilerOptions): void {
    const problemWith = (tried: CompilerOptions): string | undefined => {
      try {
        return void this.backend.compile(TRIVIAL_COMPONENT, 'trivial.jsx', tried);
      } catch (error) {
        return problemWithOptions(error);
      }
    };
    const problem = problemWith(options);
    if (problem === undefined || problemWith({}) !== undefined) return;
    // Not every compiler's message names the option.
    const refused = Object.keys(options).filter(name => problemWith({[name]: options[name] as Json}) !== undefined);
    const named = refused.map(name => `${name}: ${JSON.stringify(options[name])}`).join(', ');
    throw new InputError(
      `${this.request.testCase.path}: the compiler refuses its options: ${problem}${named && ` (given ${named})`}`,
    );
  }
}

/** One line. The Babel plugin counts its errors on the first, and may give its schema's complaints as JSON. */
function problemWithOptions(error: unknown): string {
  const [, text] = /^Found \d+ errors?:\s*(?:\w+: )?([^]*)/m.exec(messageOf(error)) ?? [];
  if (text === undefined) return summaryOf(error);
  const complaints = Array.from(
    text.matchAll(/"path": (\[[^\]]*\]),\s*"message": (".*")/g),
    ([, path = '', message = '']) => `${(JSON.parse(path) as unknown[]).join('.')}: ${JSON.parse(message)}`,
  );
  return complaints.length > 0 ? complaints.join('; ') : text.trim().replace(/\.?\n\s*/g, '. ');
}

/** One line. Rust tools put the cause last, under a heading, and mark a diagnostic with an x. */
function summaryOf(error: unknown): string {
  const message = messageOf(error);
  const cause = /^Caused by:\n\s*(?!Syntax Error)(.+)/m.exec(message)?.[1];
  return cause ?? firstLineOf(message).replace(/^[x×] /, '');
}
