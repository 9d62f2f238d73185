/** An alias of a bundler. `find` is an import's name, or the source of a regular expression. */
export interface Alias {
  find: string;
  isPattern: boolean;
  replacement: string;
}

/** What a Vite config says, as plain data. */
export interface ViteSettings {
  aliases: Alias[];
  /** Source text by the expression that it replaces. */
  define: Record<string, string>;
  envDirectory: string;
  envPrefixes: string[];
  /** Whether any of its plugins can change what an import gives. */
  hasPlugins: boolean;
}

/** How an app's bundler loads it. Plain data: it crosses to child processes. */
export interface App {
  /** The folder of its package.json. */
  root: string;
  isNext: boolean;
  /** Whether the default export of an SVG file is a component, as with SVGR under webpack. */
  hasSvgComponents: boolean;
  hasLegacyDecorators: boolean;
  aliases: Alias[];
  define: Record<string, string>;
  /** The variables that its bundler would expose to the browser. They never go into a report. */
  env: Record<string, string>;
  /** Its Vite config, if that has plugins to run. */
  pluginsFrom?: string;
  /** What could not be read, and was done without. */
  warnings: string[];
  /** A file with the packages that many cases share, bundled once. */
  sharedBundle?: string;
}
