import {existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs';
import Module, {createRequire} from 'node:module';
import path from 'node:path';
import {deserialize, serialize} from 'node:v8';
import vm from 'node:vm';
import {hashOf} from '../case/hash.js';
import {cacheDirectory} from '../subjects/cache.js';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
/** Cached code cannot use it. Parsers mention `import()` and `import(...)` in their messages. */
const DYNAMIC_IMPORT = /\bimport\((?!\)|\.\.\.)/;

type Compile = (this: Module, content: string, file: string, format?: string) => unknown;

/** By file. V8 checks only the length of the source, so `stamp` tells whether the file has changed. */
type Entries = Map<string, {stamp: string; code: Buffer}>;

/**
 * Keeps V8's compiled code for installed packages on disk, a quarter of the cost of loading jsdom and Babel.
 * Call the result once they have done some work, so that the functions which they ran are kept too.
 */
export function cacheCompiledCode(directory = codeCacheDirectory()): () => void {
  const builtIn = Module as {enableCompileCache?(directory: string): unknown; flushCompileCache?(): void};
  if (builtIn.enableCompileCache) {
    builtIn.enableCompileCache(directory);
    return () => builtIn.flushCompileCache?.();
  }
  // Node 20 has no such cache of its own.
  const cache = new CodeCache(directory);
  const loader = Module.prototype as Module & {_compile: Compile};
  const original = loader._compile;
  loader._compile = function (content, file, format) {
    const script = format === 'module' ? undefined : cache.scriptFor(file, content);
    if (!script) return original.call(this, content, file, format);
    const require = Object.assign((id: string): unknown => this.require(id), createRequire(file));
    return script.runInThisContext().call(this.exports, this.exports, require, this, file, path.dirname(file));
  };
  return () => cache.save();
}

/** Beside the packages themselves, so that it serves every working folder. */
export function codeCacheDirectory(): string {
  if (process.env['LOCKSTEP_CACHE'] || 'pnp' in process.versions) return path.join(cacheDirectory(), 'code');
  const [project = '.'] = createRequire(import.meta.url)
    .resolve('jsdom')
    .split(`${path.sep}node_modules${path.sep}`);
  return path.join(project, 'node_modules/.cache/react-lockstep/code');
}

/** One file on disk per package. */
class CodeCache {
  private readonly packages = new Map<string, Entries>();
  private readonly missed: {folder: string; file: string; stamp: string; script: vm.Script}[] = [];

  constructor(private readonly directory: string) {}

  /** Undefined for a file that Node must load itself. */
  scriptFor(file: string, content: string): vm.Script | undefined {
    const folder = PACKAGE_FOLDER.exec(file)?.[0];
    if (folder === undefined || DYNAMIC_IMPORT.test(content)) return undefined;
    try {
      const {size, ctimeMs} = statSync(file);
      const stamp = `${size} ${ctimeMs}`;
      const entry = this.entriesOf(folder).get(file);
      const cachedData = entry?.stamp === stamp ? entry.code : undefined;
      const script = new vm.Script(Module.wrap(content), {filename: file, cachedData});
      if (!cachedData || script.cachedDataRejected) this.missed.push({folder, file, stamp, script});
      return script;
    } catch {
      return undefined;
    }
  }

  save(): void {
    const missed = this.missed.splice(0);
    for (const {folder, file, stamp, script} of missed)
      this.entriesOf(folder).set(file, {stamp, code: script.createCachedData()});
    for (const folder of new Set(missed.map(({folder}) => folder))) this.write(folder);
    this.packages.clear();
  }

  private entriesOf(folder: string): Entries {
    if (!this.packages.has(folder)) this.packages.set(folder, this.read(folder));
    return this.packages.get(folder) as Entries;
  }

  private read(folder: string): Entries {
    try {
      return deserialize(readFileSync(this.fileOf(folder))) as Entries;
    } catch {
      return new Map();
    }
  }

  private write(folder: string): void {
    const partial = `${this.fileOf(folder)}.${process.pid}`;
    try {
      mkdirSync(this.directory, {recursive: true});
      writeFileSync(partial, serialize(this.entriesOf(folder)));
      renameSync(partial, this.fileOf(folder));
    } catch {
      // A full or read-only disk only makes the next start slower.
      if (existsSync(partial)) rmSync(partial);
    }
  }

  private fileOf(folder: string): string {
    return path.join(this.directory, hashOf([process.version, process.arch, ...process.execArgv, folder].join()));
  }
}
