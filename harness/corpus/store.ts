import {randomUUID} from 'node:crypto';
import {linkSync, rmSync} from 'node:fs';
import path from 'node:path';
import {codeOf, fileError} from '../case/errors.js';
import {tryReadCase} from '../case/find.js';
import {readHeader} from '../case/header.js';
import {movedTo} from '../case/move.js';
import {readPragmas, runPragmas, withPragmas} from '../case/pragmas.js';
import type {Case, Pragmas} from '../case/types.js';
import {writeText} from '../case/write.js';
import {expectedChecks, expecting, type Release} from './expectations.js';
import {entryOf} from './load.js';
import type {CorpusEntry} from './types.js';

/** What `@checks` says in an entry that is stored today. */
const CURRENT_CHECKS = 2;

/** The pragmas of an entry that has just been held to every check. Only the checks of React itself have grown. */
function withCurrentChecks(pragmas: Pragmas, {subject}: Release): Pragmas {
  return subject === 'react' ? {...pragmas, checks: CURRENT_CHECKS} : pragmas;
}

/** All that decides how a case runs, without its prose and expectations. */
export function essenceOf(testCase: Case): string {
  return withPragmas(readHeader(testCase.source).body, runPragmas(readPragmas(testCase))).trim();
}

/** Rewrites one of the user's entries to fail exactly `checks` from this release on. */
export function updateEntry(entry: CorpusEntry, release: Release, checks: readonly string[]): void {
  const fails = expecting(entry.pragmas.fails, release, checks);
  writeText(entry.file, withPragmas(entry.testCase.source, withCurrentChecks({...entry.pragmas, fails}, release)));
}

export interface Addition {
  folder: string;
  name: string;
  testCase: Case;
  pragmas: Pragmas;
  release: Release;
  /** The checks that it fails on that release. */
  checks: string[];
}

/** Saves a case as an entry. It never replaces another case, also when two runs add at once. */
export function addEntry(addition: Addition, existing: readonly CorpusEntry[]): {file: string; created: boolean} {
  const {folder, name, testCase, pragmas, release, checks} = addition;
  const isTwin = ({testCase: other}: CorpusEntry): boolean =>
    essenceOf(other) === essenceOf(movedTo(testCase, other.path));
  const twin = existing.find(entry => !entry.shipped && isTwin(entry));
  if (twin) {
    const expected = expectedChecks(twin.pragmas.fails, release);
    if (checks.some(check => !expected.includes(check))) updateEntry(twin, release, checks);
    return {file: twin.file, created: false};
  }

  const declared = checks.every(check => expectedChecks(pragmas.fails, release).includes(check)) && checks.length > 0;
  const fails = declared ? pragmas.fails : expecting(pragmas.fails, release, checks);
  const taken = new Set(existing.map(entry => entry.name));
  for (let attempt = 1; ; attempt++) {
    const candidate = attempt === 1 ? name : `${name}-${attempt}`;
    if (taken.has(candidate)) continue;
    const file = path.join(folder, candidate + path.extname(testCase.path));
    if (createFile(file, withPragmas(movedTo(testCase, file).source, withCurrentChecks({...pragmas, fails}, release))))
      return {file, created: true};
    const other = tryReadCase(file);
    if ('testCase' in other && isTwin(entryOf(file, other.testCase, false))) return {file, created: false};
  }
}

/** False when the file exists. A link is made whole or not at all, and never replaces. */
function createFile(file: string, text: string): boolean {
  const draft = path.join(path.dirname(file), `.${randomUUID()}.draft`);
  writeText(draft, text, file);
  try {
    linkSync(draft, file);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw fileError(file, 'write', error);
  } finally {
    rmSync(draft, {force: true});
  }
}
