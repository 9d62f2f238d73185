// Other versions are installed by npm, whatever manages the project. This tells npm where the project gets packages.
import {existsSync, readFileSync} from 'node:fs';
import {homedir} from 'node:os';
import path from 'node:path';
import {parse} from 'yaml';
import {firstLineOf, InputError} from '../case/errors.js';
import {foldersUpToRoot, type ManagerName, projectAround} from './project.js';

/** How to reach a registry, and what to take from it. npm 12 refuses another manager's keys, and others change the layout. */
const NPMRC_KEY =
  /^(?:\/\/.*|(?:@[^:]+:)?registry|_auth\w*|(?:https-)?proxy|noproxy|ca(?:\[\]|file)?|cert|key|strict-ssl|local-address|cache|(?:prefer-)?offline|allow-remote|replace-registry-host|before|min-release-age[\w[\]-]*)$/;

type Setting = [key: string, value: unknown];

interface YarnRegistry {
  npmRegistryServer?: string;
  npmAuthToken?: string;
  npmAuthIdent?: string;
}

interface YarnSettings extends YarnRegistry {
  npmScopes?: Record<string, YarnRegistry | null>;
  npmRegistries?: Record<string, YarnRegistry | null>;
}

interface PnpmSettings {
  registry?: string;
  /** Addresses by scope, or since pnpm 11.23, scopes by address. */
  registries?: Record<string, string | {scopes?: string[]} | null>;
}

const OWN_SETTINGS: Record<ManagerName, (folders: string[]) => Setting[]> = {
  npm: () => [],
  pnpm: folders => [
    ...folders.flatMap(folder => pnpmSettings(yamlIn(folder, 'pnpm-workspace.yaml'))),
    ['registry', process.env.pnpm_config_registry ?? process.env.PNPM_CONFIG_REGISTRY],
  ],
  yarn: folders =>
    yarnSettings(
      Object.assign({}, ...[homedir(), ...folders].map(folder => yarnFileIn(folder)), {
        ...(process.env.YARN_NPM_REGISTRY_SERVER && {npmRegistryServer: process.env.YARN_NPM_REGISTRY_SERVER}),
      }),
    ),
  bun: folders =>
    folders.map(folder => ['registry', /^\s*registry\s*=[^"\n]*"([^"]+)"/m.exec(textIn(folder, 'bunfig.toml'))?.[1]]),
};

/** The text of an .npmrc. Nearer folders come later, and so win. */
export function registrySettings(folder = process.cwd()): string {
  const folders = foldersUpToRoot(folder).toReversed();
  const settings = [...folders.flatMap(npmrcIn), ...OWN_SETTINGS[projectAround(folder).manager](folders)];
  return settings.flatMap(([key, value]) => (typeof value === 'string' && value ? `${key}=${value}\n` : [])).join('');
}

function textIn(folder: string, name: string): string {
  const file = path.join(folder, name);
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

function npmrcIn(folder: string): Setting[] {
  const lines = Array.from(textIn(folder, '.npmrc').matchAll(/^[ \t]*([^=\s]+)[ \t]*=[ \t]*(.*)$/gm));
  return lines
    .filter(([, key = '']) => NPMRC_KEY.test(key))
    .map(([, key = '', value = '']) => [
      key,
      /(cafile|certfile|keyfile|cache)$/.test(key) ? anchored(folder, value) : value,
    ]);
}

/** npm will read the setting in another folder. */
function anchored(folder: string, file: string): string {
  return /^["~$]/.test(file) ? file : path.resolve(folder, file.trim());
}

function yamlIn<T extends object>(folder: string, name: string): Partial<T> {
  try {
    return {...(parse(textIn(folder, name), {logLevel: 'error'}) as T)};
  } catch (error) {
    throw new InputError(`${path.join(folder, name)}: ${firstLineOf(error)}`);
  }
}

function pnpmSettings({registry, registries}: PnpmSettings): Setting[] {
  const keyOf = (scope: string): string => (scope === 'default' || scope === '@' ? 'registry' : `${scope}:registry`);
  const routes = Object.entries(registries ?? {}).flatMap(([key, value]): Setting[] =>
    typeof value === 'string' ? [[keyOf(key), value]] : (value?.scopes ?? []).map(scope => [keyOf(scope), key]),
  );
  // pnpm does not put variables into these addresses either.
  return [['registry', registry] as Setting, ...routes].filter(([, address]) => !String(address).includes('${'));
}

function yarnFileIn(folder: string): YarnSettings {
  const classic = /^registry\s+"?([^"\s]+)/m.exec(textIn(folder, '.yarnrc'))?.[1];
  return {...(classic && {npmRegistryServer: classic}), ...yamlIn<YarnSettings>(folder, '.yarnrc.yml')};
}

function yarnSettings(settings: YarnSettings): Setting[] {
  const {npmScopes, npmRegistries} = settings;
  const routes: [key: string, registry: YarnRegistry | null][] = [
    ['registry', settings],
    ...Object.entries(npmScopes ?? {}).map(([scope, registry]): [string, YarnRegistry | null] => [
      `@${scope}:registry`,
      registry,
    ]),
  ];
  return [
    ...Object.entries(npmRegistries ?? {}).flatMap(([address, registry]) => credentials(address, registry)),
    ...routes.flatMap(([key, registry]): Setting[] => {
      const address = expanded(registry?.npmRegistryServer);
      return address ? [[key, address], ...credentials(address, registry)] : [];
    }),
  ];
}

function credentials(address: string, registry: YarnRegistry | null): Setting[] {
  const prefix = address.replace(/^https?:/, '').replace(/\/?$/, '/');
  const ident = expanded(registry?.npmAuthIdent);
  return [
    [`${prefix}:_authToken`, expanded(registry?.npmAuthToken)],
    [`${prefix}:_auth`, ident?.includes(':') ? Buffer.from(ident).toString('base64') : ident],
  ];
}

/** Yarn's `${NAME}`, `${NAME-default}` and `${NAME:-default}`. */
function expanded(text: string | undefined): string | undefined {
  if (typeof text !== 'string') return undefined;
  return text.replace(/\$\{(\w+)(?::?-([^}]*))?\}/g, (_, name: string, fallback = '') => process.env[name] || fallback);
}
