import {mkdtempSync, readdirSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import type {Browser} from 'puppeteer-core';
import {codeOf, firstLineOf, InputError} from '../case/errors.js';
import {bundledEnvironment} from './bundled-chromium.js';

const PROFILE_PREFIX = 'react-lockstep-profile-';
const LAUNCH_MILLISECONDS = 120_000;
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-gpu',
  '--disable-quic',
  '--no-proxy-server',
  // Covers what request interception cannot see, such as `preconnect` hints.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

const browsers = new Map<string, Promise<Browser>>();

/** This process's one Chromium of that executable, started on first use and again after a crash. */
export async function browserOf(chrome: string): Promise<Browser> {
  let starting = browsers.get(chrome);
  if (!starting) browsers.set(chrome, (starting = launch(chrome)));
  const browser = await starting;
  if (browser.connected) return browser;
  if (browsers.get(chrome) === starting) browsers.delete(chrome);
  return browserOf(chrome);
}

export async function closeChromium(): Promise<void> {
  const open = [...browsers.values()];
  browsers.clear();
  await Promise.allSettled(open.map(async browser => (await browser).close()));
  removeProfiles(owner => owner === process.pid);
}

async function launch(chrome: string): Promise<Browser> {
  const {default: puppeteer} = await import('puppeteer-core');
  removeProfiles(hasEnded);
  try {
    return await puppeteer.launch({
      executablePath: chrome,
      headless: 'shell',
      // Chromium exits when this pipe closes, so it cannot outlive us, even after SIGKILL.
      pipe: true,
      args: process.getuid?.() === 0 ? [...FLAGS, '--no-sandbox'] : FLAGS,
      env: {...process.env, ...bundledEnvironment(chrome)},
      userDataDir: mkdtempSync(path.join(tmpdir(), `${PROFILE_PREFIX}${process.pid}-`)),
      timeout: LAUNCH_MILLISECONDS,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    throw new InputError(`${chrome}: Chromium did not start: ${firstLineOf(error)}`);
  }
}

/** A killed process cannot remove its own profile, so the next launch does. */
function removeProfiles(isDone: (owner: number) => boolean): void {
  for (const name of readdirSync(tmpdir())) {
    if (!name.startsWith(PROFILE_PREFIX) || !isDone(parseInt(name.slice(PROFILE_PREFIX.length)))) continue;
    try {
      rmSync(path.join(tmpdir(), name), {recursive: true, force: true});
    } catch {
      // It is another user's.
    }
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
