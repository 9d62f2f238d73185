// The builds that a run folder holds for the nights after it.
import {cpSync, existsSync, readdirSync, rmSync} from 'node:fs';
import path from 'node:path';
import {fileError} from '../case/errors.js';
import {versionsOf} from '../options/settings.js';
import {keepSubject, specOfKept} from '../subjects/keep/index.js';
import type {Subjects} from '../subjects/types.js';
import type {Comparison, KeptSubjects} from './types.js';

export const SUBJECTS_FOLDER = 'subjects';

export function keepSubjects(subjects: Subjects, runFolder: string): KeptSubjects {
  const folder = path.join(runFolder, SUBJECTS_FOLDER);
  const [compiler, react] = [keepSubject(subjects.compiler, folder), keepSubject(subjects.react, folder)];
  return {compiler, react, versions: versionsOf(subjects)};
}

/** What `--compiler` and `--react` take to name them. */
export function specsOf({compiler, react}: KeptSubjects, runFolder: string): {compiler: string; react: string} {
  const folder = path.join(runFolder, SUBJECTS_FOLDER);
  return {compiler: specOfKept(compiler, folder), react: specOfKept(react, folder)};
}

function copiesIn({subjects, older}: Pick<Comparison, 'subjects' | 'older'>): string[] {
  const kept = [subjects.compiler, subjects.react, older?.compiler, older?.react];
  return kept.flatMap(subject => subject?.copy?.path.split('/', 1) ?? []);
}

/** Copies the builds of a comparison from one run folder to another. Each is named for its content. */
export function copyKeptSubjects(comparison: Comparison, from: string, to: string): void {
  for (const name of copiesIn(comparison)) {
    const [source, copy] = [path.join(from, SUBJECTS_FOLDER, name), path.join(to, SUBJECTS_FOLDER, name)];
    try {
      if (existsSync(source) && !existsSync(copy)) cpSync(source, copy, {recursive: true});
    } catch (error) {
      throw fileError(copy, 'write', error);
    }
  }
}

/** A folder that is written night after night would otherwise gain a build each time. */
export function removeUnusedSubjects(comparisons: readonly Comparison[], runFolder: string): void {
  const folder = path.join(runFolder, SUBJECTS_FOLDER);
  const used = comparisons.flatMap(copiesIn);
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const isOurs = /-[0-9a-f]{12}$/.test(name);
    if (isOurs && !used.includes(name)) rmSync(path.join(folder, name), {recursive: true, force: true});
  }
}
