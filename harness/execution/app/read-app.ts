import {fork} from 'node:child_process';
import {existsSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {firstLineOf, InputError} from '../../case/errors.js';
import {builtFile} from '../../case/package-root.js';
import {readText} from '../../case/read.js';
import {hasLegacyDecorators} from './decorators.js';
import {readEnv, USUAL_PREFIXES} from './env.js';
import type {App, ViteSettings} from './types.js';

const CONFIG_EXTENSIONS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'];
const CONFIG_MILLISECONDS = 120_000;
/** What each tool exposes to the browser, by the package that shows it to be in use. */
const ENV_PREFIXES: Record<string, string> = {
  next: 'NEXT_PUBLIC_',
  'react-scripts': 'REACT_APP_',
  '@rsbuild/core': 'PUBLIC_',
  gatsby: 'GATSBY_',
  expo: 'EXPO_PUBLIC_',
  vite: 'VITE_',
};

/** The nearest folder above `file` with a package.json, or else the file's own. */
export function appRootOf(file: string): string {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const isInstalled = folder.split(path.sep).includes('node_modules');
    if (!isInstalled && existsSync(path.join(folder, 'package.json'))) return folder;
  }
  return path.dirname(file);
}

export function configFileOf(root: string, name: string): string | undefined {
  return CONFIG_EXTENSIONS.map(extension => path.join(root, `${name}.${extension}`)).find(file => existsSync(file));
}

/** Reads how the bundler of the app in `folder` would load it. */
export async function readApp(folder: string): Promise<App> {
  if (!existsSync(folder)) throw new InputError(`${folder}: the app's folder does not exist`);
  const root = realpathSync(folder);
  const packages = packagesOf(root);
  const config = configFileOf(root, 'vite.config');
  const outcome = config === undefined ? undefined : await readViteSettings(config);
  const vite = typeof outcome === 'string' ? undefined : outcome;
  const prefixes = packages.flatMap(name => (Object.hasOwn(ENV_PREFIXES, name) ? (ENV_PREFIXES[name] ?? []) : []));
  const isNext = packages.includes('next') || configFileOf(root, 'next.config') !== undefined;
  const env = readEnv(vite?.envDirectory ?? root, vite?.envPrefixes ?? (prefixes.length ? prefixes : USUAL_PREFIXES));
  return {
    root,
    isNext,
    hasSvgComponents: packages.includes('@svgr/webpack') && !packages.includes('react-scripts'),
    hasLegacyDecorators: hasLegacyDecorators(root),
    aliases: vite?.aliases ?? [],
    define: vite?.define ?? {},
    env,
    pluginsFrom: vite?.hasPlugins ? config : undefined,
    warnings:
      typeof outcome === 'string'
        ? [`${path.relative('.', config ?? '')} does not load, so its aliases and plugins are not used: ${outcome}`]
        : [],
  };
}

function packagesOf(root: string): string[] {
  const file = path.join(root, 'package.json');
  if (!existsSync(file)) return [];
  try {
    const {dependencies, devDependencies} = JSON.parse(readText(file)) as Record<string, object | undefined>;
    return Object.keys({...dependencies, ...devDependencies});
  } catch (error) {
    throw new InputError(`${file}: ${firstLineOf(error)}`);
  }
}

/** In a process of its own: a config may print, change the environment, or start something that never ends. */
function readViteSettings(config: string): Promise<ViteSettings | string> {
  return new Promise(resolve => {
    const child = fork(builtFile('harness/execution/app/vite-settings-process.js'), [config], {
      cwd: path.dirname(config),
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      timeout: CONFIG_MILLISECONDS,
    });
    child.on('message', reply => resolve(reply as ViteSettings | string));
    child.on('error', error => resolve(firstLineOf(error)));
    child.on('close', () => resolve('it ended its process, or never finished'));
  });
}
