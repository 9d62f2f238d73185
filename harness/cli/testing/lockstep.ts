import {spawn} from 'node:child_process';
import {onTestFinished} from 'vitest';
import {builtFile} from '../../case/package-root.js';
import {canary} from '../../targets/compiler/testing/canary.js';

export const BIN = builtFile('harness/cli/bin.js');

/** Starts the built command in `cwd`. */
export function start(cwd: string, words: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [BIN, ...words], {cwd, env: {...process.env, GITHUB_ACTIONS: '', ...env}});
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = {stdout: '', stderr: ''};
  child.stdout.setEncoding('utf8').on('data', text => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', text => (output.stderr += text));
  const ended = new Promise<number | null>(resolve => child.on('close', resolve)).then(status => ({
    status,
    ...output,
    get json() {
      return JSON.parse(output.stdout);
    },
  }));
  /** Fails at once when the command ends without saying it. */
  const says = (text: string) =>
    new Promise<void>((resolve, reject) => {
      const look = () => output.stderr.includes(text) && resolve();
      child.stderr.on('data', look);
      look();
      void ended.then(() => reject(new Error(`it ended without saying "${text}": ${output.stderr}`)));
    });
  return {child, says, ended};
}

export function lockstep(cwd: string, ...words: string[]) {
  return start(cwd, words).ended;
}

/** A compiler that never reads its cache's keys again. */
export const stale = () => canary(code => code.replace(/\$\[(\d+)\] !== [\w.?]+/g, 'typeof $[$1] === "symbol"')).spec;
export const against = (compiler: string) => ['--compiler', compiler, '--baseline', 'oxc', '--no-confirm'];
