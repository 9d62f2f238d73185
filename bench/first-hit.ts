import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import type {RunReport} from '../harness/runs/types.js';
import type {Hit} from './find-table.js';

const CLI = fileURLToPath(new URL('../harness/cli/bin.js', import.meta.url));

export function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

/** npm runs a script in the package's folder, and says in INIT_CWD where the user stood. */
export function userPath(given: string): string {
  return path.resolve(process.env.INIT_CWD ?? '.', given);
}

/** Runs `lockstep fuzz` with these words until its first new finding. */
export function firstHit(words: readonly string[]): Hit | undefined {
  const out = mkdtempSync(path.join(tmpdir(), 'lockstep-find-'));
  const command = [CLI, 'fuzz', ...words, '--max-findings', '1', '--out', out, '--no-confirm', '--json'];
  const {status, stdout, stderr} = spawnSync(process.execPath, command, {encoding: 'utf8', maxBuffer: Infinity});
  rmSync(out, {recursive: true, force: true});
  if (status !== 0 && status !== 1) fail(`fuzz ${words.join(' ')}: ${stderr.trim()}`);
  const finding = (JSON.parse(stdout) as RunReport).findings.find(each => each.status === 'new');
  return (
    finding && {
      seconds: finding.firstSeenAfter,
      cases: finding.firstSeenAfterCases,
      lines: finding.source.trimEnd().split('\n').length,
    }
  );
}
