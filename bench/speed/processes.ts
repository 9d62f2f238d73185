import {spawn} from 'node:child_process';
import {builtFile} from '../../harness/case/package-root.js';
import {residentBytesOf} from '../process-tree.js';

export interface Measured {
  seconds: number;
  /** The most memory that any one process below it held. */
  peakChildBytes: number;
}

/** Runs Node from a cold start to its end. Exit status 1 is a finding, and no failure. */
export function timeNode(words: readonly string[]): Promise<Measured> {
  const start = performance.now();
  const child = spawn(process.execPath, words, {stdio: ['ignore', 'ignore', 'pipe']});
  let stderr = '';
  let peakChildBytes = 0;
  child.stderr.on('data', text => (stderr = (stderr + text).slice(-2000)));
  const sampler = setInterval(() => {
    peakChildBytes = Math.max(peakChildBytes, ...residentBytesOf(child.pid ?? 0).slice(1));
  }, 2000);
  return new Promise((resolve, reject) => {
    child.on('close', status => {
      clearInterval(sampler);
      if (status === 0 || status === 1) resolve({seconds: (performance.now() - start) / 1000, peakChildBytes});
      else reject(new Error(`${words.join(' ')} failed: ${stderr}`));
    });
  });
}

export function timeLockstep(...words: (string | number)[]): Promise<Measured> {
  return timeNode([builtFile('harness/cli/bin.js'), ...words.map(String)]);
}

/** A campaign with nothing to shrink. It still recognises known bugs, as every campaign does. */
export function timeCampaign(out: string, ...words: (string | number)[]): Promise<Measured> {
  return timeLockstep('fuzz', 'compiler', '--seed', 1, '--no-shrink', '--no-confirm', '--out', out, ...words);
}
