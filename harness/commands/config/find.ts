import {existsSync} from 'node:fs';
import path from 'node:path';

const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'].map(extension => `lockstep.config.${extension}`);

export function configFilesIn(directory: string): string[] {
  return CONFIG_NAMES.map(name => path.join(directory, name)).filter(file => existsSync(file));
}
