import {execFile} from 'node:child_process';
import {existsSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {codeOf, InputError} from '../case/errors.js';
import {PACKAGES} from './compilers.js';
import {registrySettings} from './registry-settings.js';
import type {SubjectName} from './versions.js';

// npm's own defaults wait for minutes on a registry that is down.
const PATIENCE = ['--fetch-retries=1', '--fetch-retry-mintimeout=1000', '--fetch-timeout=60000'];
const OF_THE_PROJECT =
  /^npm_config_(?:workspaces?|include.workspace.root|package.lock.only|install.strategy|engine.strict|allow.scripts)$/i;
const PLUG_AND_PLAY_LOADER = /--[\w-]+[ =](?:"[^"]*\.pnp\.[^"]*"|\S*\.pnp\.\S*)/g;
const UNREACHABLE = /\b(ECONNREFUSED|ECONNRESET|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ENETUNREACH|ENOTCACHED|FETCH_ERROR)\b/;

/** On Windows `npm` is a script for a shell, and no argument of ours may reach one. */
function npmCommand(): [command: string, ...args: string[]] {
  const bundled = path.join(path.dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js');
  return process.platform === 'win32' && existsSync(bundled) ? [process.execPath, bundled] : ['npm'];
}

/**
 * Runs npm in a folder of ours, and gives its output. In the project's own, `devEngines` or a workspace would stop it.
 * A failure is an `InputError` that starts with `purpose`.
 */
export async function runNpm(args: string[], purpose: string, folder: string): Promise<string> {
  const [command, ...leading] = npmCommand();
  const npmrc = path.join(folder, '.npmrc');
  writeFileSync(npmrc, registrySettings(), {mode: 0o600});
  try {
    return await new Promise((resolve, reject) => {
      const options = {cwd: folder, env: environmentForNpm(), maxBuffer: 256 * 1024 * 1024};
      const all = [...leading, ...args, `--prefix=${folder}`, ...PATIENCE, '--loglevel=error'];
      execFile(command, all, options, (error, stdout, stderr) => {
        if (error) reject(new InputError(`${purpose}: ${causeOf(error, stderr)}`));
        else resolve(stdout);
      });
    });
  } finally {
    // It may hold a token, and the folder may be in a cache that CI uploads.
    rmSync(npmrc, {force: true});
  }
}

/** The package manager that started us has put its settings here, and with Plug'n'Play, its loader. */
function environmentForNpm(): NodeJS.ProcessEnv {
  const {NODE_OPTIONS = '', ...env} = process.env;
  const entries = Object.entries(env).filter(([name]) => !OF_THE_PROJECT.test(name));
  return {...Object.fromEntries(entries), NODE_OPTIONS: NODE_OPTIONS.replace(PLUG_AND_PLAY_LOADER, '')};
}

function causeOf(error: Error, stderr: string): string {
  if (codeOf(error) === 'ENOENT') return 'npm is not on the PATH';
  if (/\b(ETARGET|E404)\b/.test(stderr)) return 'no such version is published';
  if (/\b(E401|E403|ENEEDAUTH)\b/.test(stderr)) return 'the registry refuses the request; check the token for it';
  if (stderr.includes('ENOSPC')) return 'the disk is full';
  const network = UNREACHABLE.exec(stderr)?.[1];
  if (network) return `the npm registry cannot be reached (${network})`;
  // The first line is often a bare code.
  const lines = stderr
    .trim()
    .replace(/^npm (error|ERR!) ?/gm, '')
    .split('\n');
  return `npm failed: ${lines.find(line => line && !/^(code|errno|syscall) /.test(line)) ?? lines[0]}`;
}

export interface Published {
  versions: string[];
  tags: Record<string, string>;
}

export async function publishedVersions(subject: SubjectName): Promise<Published> {
  const packageName = PACKAGES[subject];
  if (packageName === undefined) throw new InputError(`${subject} is an adapter module, and has no published versions`);
  const purpose = `cannot list the versions of ${packageName}`;
  const folder = mkdtempSync(path.join(tmpdir(), 'react-lockstep-'));
  const output = await runNpm(['view', packageName, 'versions', 'dist-tags', '--json'], purpose, folder).finally(() =>
    rmSync(folder, {recursive: true, force: true}),
  );
  const [view] = [JSON.parse(output)].flat() as [{versions: string[] | string; 'dist-tags': Record<string, string>}];
  return {versions: [view.versions].flat(), tags: view['dist-tags']};
}
