import {existsSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../../case/errors.js';
import {namesVersion} from '../../options/since.js';
import {adoptPlugAndPlay} from '../../subjects/plug-and-play.js';
import {configFilesFor} from './find.js';
import type {Config} from './define.js';

/** Paths in a config file start at its folder, wherever the command runs. */
function rebased(config: Config, folder: string): Config {
  const at = (file: string): string => path.resolve(folder, file);
  const subject = (spec: string): string => {
    const [, name = '', rest = ''] = /^(\w{2,}:)?([^]*)$/.exec(spec) ?? [];
    return name || /^\.|[/\\]|\.[cm]?[jt]s$/.test(rest) ? name + at(rest) : spec;
  };
  // An alias or a wrapper may also name a package.
  const module = (name: string): string => (name.startsWith('.') || existsSync(at(name)) ? at(name) : name);
  const result = {...config};
  for (const key of ['compiler', 'react', 'baseline'] as const) if (config[key]) result[key] = subject(config[key]);
  for (const key of ['out', 'chrome', 'app', 'previous'] as const) if (config[key]) result[key] = at(config[key]);
  if (config.since && !namesVersion(config.since)) {
    result.since = config.since.includes(':') ? subject(config.since) : at(config.since);
  }
  if (config.corpus && config.corpus !== 'none') result.corpus = at(config.corpus);
  if (config.seeds) result.seeds = [config.seeds].flat().map(at);
  if (config.wrapper) result.wrapper = module(config.wrapper);
  if (config.alias)
    result.alias = Object.fromEntries(Object.entries(config.alias).map(([name, file]) => [name, module(file)]));
  return result;
}

/** The config in `explicit`, else in the nearest config file, else an empty one. */
export async function loadConfig(explicit?: string): Promise<Config> {
  // Every command starts here, and the config file may import the project's packages.
  adoptPlugAndPlay();
  const [file, second] = explicit === undefined ? configFilesFor('.') : [explicit];
  if (file === undefined) return {};
  if (second) throw new InputError(`${file}, ${second}: there are two config files; keep one, or give --config`);
  if (!/\.([cm]?[jt]s|json)$/i.test(file)) throw new InputError(`${file}: a config file is a .ts, .js or .json file`);
  const value = /\.json$/i.test(file)
    ? await (await import('./json.js')).readJson(file)
    : await (await import('./module.js')).defaultExportOf(file);
  const {validConfig} = await import('./schema.js');
  const folder = path.dirname(path.resolve(file));
  // A package that takes its workspace's config also takes the corpus beside it, unless it has one of its own.
  const sharesCorpus = explicit === undefined && !existsSync('corpus') && existsSync(path.join(folder, 'corpus'));
  return rebased({...(sharesCorpus && {corpus: 'corpus'}), ...validConfig(value, file)}, folder);
}
