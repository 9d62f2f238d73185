import {accessSync, constants, statSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../case/errors.js';
import {unpackBundledChromium} from './bundled-chromium.js';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium'];
const WINDOWS_ROOTS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];

/** The Chromium executable to use. `explicit` is the value of `--chrome`. */
export async function findChrome(explicit?: string): Promise<string> {
  if (explicit !== undefined) return requireExecutable(explicit, '--chrome');
  const fromEnvironment = process.env['PUPPETEER_EXECUTABLE_PATH'];
  if (fromEnvironment) return requireExecutable(fromEnvironment, 'PUPPETEER_EXECUTABLE_PATH');
  const found = usualPlaces().find(isExecutable) ?? (await unpackBundledChromium());
  if (found !== undefined) return found;
  throw new InputError(
    'no Chrome found: install Chrome or Chromium (on Debian, `apt-get install chromium`), or pass --chrome PATH',
  );
}

function requireExecutable(file: string, source: string): string {
  if (isExecutable(file)) return path.resolve(file);
  throw new InputError(
    `${source}: ${file} is not an executable file; give the path of an installed Chrome or Chromium`,
  );
}

function usualPlaces(): string[] {
  if (process.platform === 'win32') {
    const roots = WINDOWS_ROOTS.flatMap(name => process.env[name] ?? []);
    return roots.map(root => path.join(root, 'Google/Chrome/Application/chrome.exe'));
  }
  const folders = (process.env['PATH'] ?? '').split(path.delimiter).filter(Boolean);
  return [
    ...COMMANDS.flatMap(command => folders.map(folder => path.join(folder, command))),
    ...MAC_APPLICATIONS.map(name => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ];
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
