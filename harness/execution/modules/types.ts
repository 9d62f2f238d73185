import type {Build, Case} from '../../case/types.js';

export interface GraphModule {
  /** The body of a CommonJS module: it sees `module`, `exports` and `require`. */
  code: string;
  /** Specifier to module id. Any other specifier is React's, and the page's registry supplies it. */
  imports: Record<string, string>;
}

/** A case and all that it imports, as plain data that a page can evaluate afresh. */
export interface ModuleGraph {
  entry: string;
  /** The module whose default export wraps the case in providers. */
  wrapper?: string;
  modules: Record<string, GraphModule>;
}

/** Gives an ES module with JSX and TypeScript lowered. */
export type Transform = (source: string, path: string) => string | Promise<string>;

export interface GraphRequest {
  testCase: Pick<Case, 'path' | 'source'>;
  /** Applied to the case and to the user's own modules, on every call. Default: lowering without the compiler. */
  transform?: Transform;
  /** Import name to absolute path. */
  aliases?: Record<string, string>;
  /** Absolute path. */
  wrapper?: string;
  /** Sources, by absolute path, to use in place of what is on disk. */
  overrides?: Record<string, string>;
  /** Default: development. */
  build?: Build;
}

/** One import of a converted module. */
export interface ModuleRequest {
  specifier: string;
  /** The exports that it uses; undefined when it may use any. */
  names?: string[];
  /** A `require` or `import()`, which may never run: it fails only when it does. */
  lazy?: boolean;
}

export interface ConvertedModule {
  code: string;
  requests: ModuleRequest[];
}
