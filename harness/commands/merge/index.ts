import {existsSync} from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {withRepeatsMarked} from '../../runs/backlog.js';
import {copyKeptSubjects, removeUnusedSubjects} from '../../runs/kept-subjects.js';
import {withHistory} from '../../runs/history.js';
import {RunFolder} from '../../runs/run-folder.js';
import {readRunFolder, RUN_FILE} from '../../runs/saved-run.js';
import type {RunReport} from '../../runs/types.js';
import {InputError} from '../../case/errors.js';
import {combine} from './combine.js';
import {joinedBacklog, joinedComparisons} from './nights.js';
import {missingShards, partsOf} from './parts.js';

/** How far below a given folder runs are looked for. Downloaded artifacts lie one or two levels down. */
const MAX_DEPTH = 3;

export interface MergeOptions {
  out?: string;
  previous?: string;
}

export interface Merged {
  report: RunReport;
  /** What is absent from the report: shards, and folders that cannot be read. */
  gaps: string[];
}

/** The folder itself, or else the runs inside it, but for the merge's own output and history. */
function runFoldersIn(directory: string, {out, previous}: MergeOptions): string[] {
  if (existsSync(path.join(directory, RUN_FILE))) return [directory];
  const own = [out, previous].map(folder => folder && path.resolve(folder));
  const inside = globSync(`**/${RUN_FILE}`, {cwd: directory, deep: MAX_DEPTH, ignore: ['**/node_modules/**']})
    .map(file => path.join(directory, path.dirname(file)))
    .filter(folder => !own.includes(path.resolve(folder)));
  return inside.length > 0 ? inside.sort() : [directory];
}

function readRuns(folders: readonly string[]): {runs: RunReport[]; unreadable: string[]} {
  const [runs, unreadable]: [RunReport[], string[]] = [[], []];
  for (const folder of folders) {
    try {
      runs.push(readRunFolder(folder));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push(error.message);
    }
  }
  if (runs.length === 0) throw new InputError(unreadable[0]);
  return {runs, unreadable};
}

/** Merges run folders into a new one, which needs none of them afterwards. */
export function mergeRuns(directories: readonly string[], options: MergeOptions): Merged {
  const previous = options.previous === undefined ? undefined : readRunFolder(options.previous);
  const {runs, unreadable} = readRuns(directories.flatMap(directory => runFoldersIn(directory, options)));
  const combined = combine(runs);
  const folder = new RunFolder(options.out);
  try {
    const findings = combined.findings.map(finding => folder.adopt(finding));
    const warnings = [...unreadable, ...combined.warnings];
    const merged = {...combined, findings, warnings, out: folder.directory};
    const gaps = [...unreadable, ...missingShards(partsOf(merged))];
    const report = withHistory(withNights(merged, runs, folder, gaps.length > 0), previous);
    folder.saveReports(report);
    if (report.since) removeUnusedSubjects(report.since, folder.directory);
    return {report, gaps};
  } finally {
    folder.close();
  }
}

/** Hands on what the runs took over through `--since`. */
function withNights(merged: RunReport, runs: readonly RunReport[], folder: RunFolder, hasGaps: boolean): RunReport {
  const comparisons = joinedComparisons(runs, hasGaps);
  if (comparisons.length === 0) return merged;
  for (const {part, folder: from} of comparisons) copyKeptSubjects(part, from, folder.directory);
  const {backlog = [], closed} = joinedBacklog(runs, merged.findings);
  const since = comparisons.map(({part}) => part);
  return withRepeatsMarked({...merged, since, backlog: backlog.map(entry => folder.adopt(entry, 'backlog')), closed});
}
