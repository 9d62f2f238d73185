import {cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync} from 'node:fs';
import path from 'node:path';
import {findingFiles, reportFiles} from '../../reports/index.js';
import {fileError, InputError} from '../case/errors.js';
import type {Case} from '../case/types.js';
import {writeText} from '../case/write.js';
import {tryLock} from '../subjects/lock.js';
import {RUN_FILE, withPaths} from './saved-run.js';
import type {Finding, RunReport} from './types.js';

const DEFAULT_PARENT = '.lockstep';

/** The subfolder for this run's findings, and the one for the discoveries of earlier nights. */
export type Subfolder = 'findings' | 'backlog';

/** Where a run saves what it finds. Every file is written whole, so a killed run leaves a folder that reads. */
export class RunFolder {
  readonly directory: string;
  private readonly unlock: () => void;
  /** The case files that `adopt` made. */
  private readonly copies = new Set<string>();

  constructor(out?: string) {
    this.directory = path.resolve(createFolder(out));
    const unlock = tryLock(path.join(this.directory, '.lock'));
    if (!unlock) throw new InputError(`${out}: another run is writing to this folder; give each run its own --out`);
    this.unlock = unlock;
    const runFile = path.join(this.directory, RUN_FILE);
    if (existsSync(runFile))
      renameSync(
        runFile,
        unusedPath(n => path.join(this.directory, `earlier-run-${n}.json`)),
      );
  }

  /** A path for a finding's case. What an earlier run saved here under the same id stays. */
  caseFileFor(id: string, extension: string, subfolder: Subfolder = 'findings'): string {
    const folder = unusedPath(n => path.join(this.directory, subfolder, n === 1 ? id : `${id}-${n}`));
    return path.join(folder, `case${extension}`);
  }

  saveFinding(finding: Finding, original?: Case, script?: string): void {
    const beside = {
      ...(original && {[`original${path.extname(original.path)}`]: original.source}),
      ...finding.artifacts,
      ...(script && {'repro.mjs': script}),
      ...findingFiles(finding),
    };
    writeText(finding.file, finding.source);
    for (const [name, text] of Object.entries(beside)) {
      writeText(path.join(path.dirname(finding.file), path.basename(name)), text);
    }
  }

  /** Copies a finding, with all that lies beside it, from the folder of another run. */
  adopt<Adopted extends Finding>(finding: Adopted, subfolder: Subfolder = 'findings'): Adopted {
    // A folder that is its own history would otherwise gain a copy of each finding every night.
    const isHere = path.resolve(finding.file, '../..') === path.join(this.directory, subfolder);
    if (isHere && existsSync(finding.file)) return finding;
    const adopted = {...finding, file: this.caseFileFor(finding.id, path.extname(finding.file), subfolder)};
    this.copies.add(adopted.file);
    const [from, to] = [path.dirname(finding.file), path.dirname(adopted.file)];
    try {
      if (existsSync(from)) cpSync(from, to, {recursive: true});
    } catch (error) {
      throw fileError(to, 'write', error);
    }
    this.saveFinding(adopted);
    return adopted;
  }

  /** Removes the copy that `adopt` made. The run that it came from still has the files. */
  discard(finding: Finding): void {
    if (this.copies.delete(finding.file)) rmSync(path.dirname(finding.file), {recursive: true, force: true});
  }

  /** Keeps the files of a finding that turned out to be a larger case of another. */
  moveInto(absorbed: Finding, finding: Finding): void {
    const to = path.join(path.dirname(finding.file), `similar-${absorbed.id}`);
    try {
      renameSync(path.dirname(absorbed.file), to);
    } catch (error) {
      throw fileError(to, 'write', error);
    }
  }

  /** The run so far, as `report` and `replay` read it. Its paths are relative, so the folder can move. */
  saveProgress(report: RunReport): void {
    const relative = (file: string): string => path.relative(this.directory, file).replaceAll(path.sep, '/');
    writeText(path.join(this.directory, RUN_FILE), JSON.stringify({...withPaths(report, relative), out: '.'}));
  }

  saveReports(report: RunReport): void {
    this.saveProgress(report);
    for (const [name, text] of Object.entries(reportFiles(report))) writeText(path.join(this.directory, name), text);
  }

  close(): void {
    this.unlock();
  }
}

function createFolder(out: string | undefined): string {
  try {
    mkdirSync(out ?? DEFAULT_PARENT, {recursive: true});
    const now = new Date().toISOString().slice(0, 19).replaceAll(':', '').replace('T', '-');
    return out ?? mkdtempSync(path.join(DEFAULT_PARENT, `${now}-`));
  } catch (error) {
    throw fileError(out ?? DEFAULT_PARENT, 'write', error);
  }
}

function unusedPath(pathFor: (attempt: number) => string): string {
  let attempt = 1;
  while (existsSync(pathFor(attempt))) attempt++;
  return pathFor(attempt);
}
