// Loads the user's adapter module, and holds it to its contract.
import {pathToFileURL} from 'node:url';
import {helpToFindPackages} from '../backends/lookup.js';
import type {CompilerOptions} from '../backends/types.js';

export interface TransformRequest {
  source: string;
  filename: string;
  /** False asks for the reference side: the same toolchain without the React Compiler. */
  compile: boolean;
  options: CompilerOptions;
}

export interface Adapter {
  name: string;
  version: string;
  transform(request: TransformRequest): Promise<string>;
}

const SHAPE = '{name, version, transform({source, filename, compile, options})}';

export async function loadAdapter(file: string): Promise<Adapter> {
  helpToFindPackages(file);
  const {default: exported} = (await import(pathToFileURL(file).href)) as {default?: {default?: unknown}};
  // CommonJS that was compiled from an ES module has its default export one level down.
  const adapter = (exported?.default ?? exported) as Partial<Record<keyof Adapter, unknown>> | undefined;
  if (typeof adapter === 'function') {
    throw new Error(`its default export is a function, not ${SHAPE}; for a Babel plugin, give its folder`);
  }
  if (typeof adapter !== 'object' || adapter === null) throw new Error(`it needs \`export default ${SHAPE}\``);
  const {name, version, transform} = adapter;
  if (typeof name !== 'string' || name.trim() === '') throw new Error('its default export needs a `name`, as text');
  if (typeof version !== 'string' && typeof version !== 'number') {
    throw new Error('its default export needs a `version`, such as "1.0.0"');
  }
  if (typeof transform !== 'function') throw new Error('its default export needs a function `transform`');
  return {
    name,
    version: String(version),
    async transform(request) {
      const result = (await transform.call(adapter, request)) as {code?: unknown} | undefined;
      if (typeof result?.code !== 'string') throw new Error('`transform` gave no {code}');
      return result.code;
    },
  };
}
