import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {ResolverFactory} from 'oxc-resolver';
import type {ViteSettings} from './types.js';

/**
 * Plugins that we do not run. They do what we do ourselves (React, its compiler, tsconfig paths), concern only styles,
 * or write files, start servers and send data.
 */
const LEFT_OUT =
  /^vite:react(?!-svg)|react-(?:refresh|compiler|router)|babel|tsconfig-paths|tailwind|unocss|tanstack|router-(?:gen|code|plugin)|remix|checker|eslint|stylelint|pwa|sentry|devtools|inspect|visualizer|compress|istanbul|codecov|mkcert|dts|cloudflare|nitro|netlify|laravel|electron|storybook|vitest|polyfill|legacy|static-copy/i;

export type Hook = ((...args: unknown[]) => unknown) | {handler(...args: unknown[]): unknown; filter?: HookFilter};
export type HookFilter = Partial<Record<'id' | 'code', unknown>>;
export type Plugin = {name: string} & Partial<Record<'buildStart' | 'resolveId' | 'load' | 'transform', Hook>>;

/** The parts of Vite's resolved config that we read. They are the same from Vite 3 on. */
export interface ResolvedConfig {
  root: string;
  envDir: string | false;
  envPrefix?: string | string[];
  define?: Record<string, unknown>;
  resolve: {alias: {find: string | RegExp; replacement: string}[]};
  plugins: Plugin[];
}

interface Vite {
  loadConfigFromFile(
    env: object,
    file: string,
    root: string,
    logLevel: string,
  ): Promise<{config: {root?: string; plugins?: unknown}} | null>;
  resolveConfig(config: object, command: string, mode: string): Promise<ResolvedConfig>;
}

export interface ViteConfig {
  resolved: ResolvedConfig;
  /** The app's own plugins that we run, in Vite's order. */
  plugins: Plugin[];
}

/** Loads a config with the app's own Vite, as its development server would. */
export async function loadViteConfig(file: string): Promise<ViteConfig> {
  const folder = path.dirname(file);
  const entry = new ResolverFactory({conditionNames: ['node', 'import', 'default']}).sync(folder, 'vite').path;
  if (entry === undefined) throw new Error('vite is not installed');
  const vite = (await import(pathToFileURL(entry).href)) as Vite;
  const loaded = await vite.loadConfigFromFile({command: 'serve', mode: 'development'}, file, folder, 'silent');
  const own = (await flatten(loaded?.config.plugins)).filter(({name}) => !LEFT_OUT.test(name));
  const root = path.resolve(folder, loaded?.config.root ?? '.');
  const config = {...loaded?.config, root, plugins: own, configFile: false, logLevel: 'silent'};
  const resolved = await vite.resolveConfig(config, 'serve', 'development');
  const names = new Set(own.map(({name}) => name));
  const plugins = resolved.plugins.filter(one => names.has(one.name) && (one.resolveId || one.load || one.transform));
  return {resolved, plugins};
}

async function flatten(option: unknown): Promise<Plugin[]> {
  const settled = await option;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled as Plugin] : [];
}

export function settingsOf({resolved, plugins}: ViteConfig): ViteSettings {
  const define = Object.entries(resolved.define ?? {}).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : String(JSON.stringify(value)),
  ]);
  return {
    aliases: resolved.resolve.alias.map(({find, replacement}) =>
      typeof find === 'string'
        ? {find, isPattern: false, replacement}
        : {find: find.source, isPattern: true, replacement},
    ),
    define: Object.fromEntries(define),
    envDirectory: resolved.envDir || resolved.root,
    envPrefixes: [resolved.envPrefix ?? 'VITE_'].flat(),
    hasPlugins: plugins.length > 0,
  };
}
