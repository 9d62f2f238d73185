import {execFileSync} from 'node:child_process';

/** The resident memory, in bytes, of a process and then of each process below it. */
export function residentBytesOf(root: number): number[] {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], {encoding: 'utf8'})
    .trim()
    .split('\n')
    .map(line => line.trim().split(/\s+/).map(Number));
  const tree = rows.filter(([pid]) => pid === root);
  for (const [pid] of tree) tree.push(...rows.filter(([, parent]) => parent === pid));
  return tree.map(([, , kilobytes = 0]) => kilobytes * 1024);
}
