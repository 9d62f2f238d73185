import {existsSync, statSync} from 'node:fs';
import path from 'node:path';
import {InputError} from './errors.js';
import {NoEntryPoint} from './parse.js';
import {CASE_EXTENSIONS, readCase, readText} from './read.js';
import type {Case} from './types.js';

export type ReadOutcome = {file: string; testCase: Case} | {file: string; problem: string};

const CASE_FILES = `**/*.{${CASE_EXTENSIONS.join(',')}}`;
const NEVER_CASES = ['**/node_modules/**', '**/*.{test,spec,d}.*'];

export function tryReadCase(file: string): ReadOutcome {
  try {
    return {file, testCase: readCase(file)};
  } catch (error) {
    if (error instanceof InputError) return {file, problem: error.message};
    throw error;
  }
}

/** The cases in a file, a folder or a glob. A bad file is reported in its place and stops nothing. */
export async function readCasesAt(given: string): Promise<ReadOutcome[]> {
  const isFolder = existsSync(given) && statSync(given).isDirectory();
  if (!isFolder && (existsSync(given) || !/[*?[{]/.test(given))) return [tryReadCase(given)];
  const {globSync} = await import('tinyglobby');
  const files = isFolder
    ? globSync(CASE_FILES, {cwd: given, ignore: NEVER_CASES, caseSensitiveMatch: false}).map(file =>
        path.join(given, file),
      )
    : globSync(given, {absolute: path.isAbsolute(given)}).filter(hasCaseExtension);
  const outcomes = files.filter(mayBeCase).sort().map(tryReadCase);
  const imported = new Set(outcomes.flatMap(outcome => ('testCase' in outcome ? importedBy(outcome.testCase) : [])));
  // A module that a case imports is no case, and no mistake either.
  return outcomes.filter(
    outcome => 'testCase' in outcome || !imported.has(withoutExtension(path.resolve(outcome.file))),
  );
}

function hasCaseExtension(file: string): boolean {
  return CASE_EXTENSIONS.includes(path.extname(file).slice(1).toLowerCase());
}

/** Most `.mjs` and `.mts` files are scripts and settings. A finding's `repro.mjs` holds its case, but only as a string. */
function mayBeCase(file: string): boolean {
  if (!/\.m[jt]s$/i.test(file)) return true;
  try {
    if (!readText(file).includes('_ENTRYPOINT')) return false;
    readCase(file);
    return true;
  } catch (error) {
    return !(error instanceof NoEntryPoint) && path.basename(file) !== 'repro.mjs';
  }
}

function withoutExtension(file: string): string {
  return file.replace(/(?:[/\\]index)?\.m?[jt]sx?$/i, '');
}

function importedBy(testCase: Case): string[] {
  return [...testCase.source.matchAll(/(?:from|import)\s*['"](\.[^'"]*)/g)].map(([, specifier = '']) =>
    withoutExtension(path.resolve(path.dirname(testCase.path), specifier)),
  );
}
