import {existsSync, realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../case/errors.js';
import {readCasesAt} from '../case/find.js';
import {readHeader} from '../case/header.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {readPragmas} from '../case/pragmas.js';
import type {Case} from '../case/types.js';
import type {CorpusEntry} from './types.js';

export const SHIPPED_CORPUS = path.join(PACKAGE_ROOT, 'corpus');
const DEFAULT_CORPUS = 'corpus';

export interface CorpusOptions {
  corpus?: string;
  shippedCorpus?: boolean;
}

export interface Corpus {
  /** The user's entries first. */
  entries: CorpusEntry[];
  /** Files that are no cases. */
  problems: {file: string; problem: string}[];
}

/** The one corpus folder that is written to. */
export function userCorpus({corpus = DEFAULT_CORPUS}: CorpusOptions): string | undefined {
  return corpus === 'none' ? undefined : corpus;
}

export async function loadCorpus(options: CorpusOptions): Promise<Corpus> {
  const corpus: Corpus = {entries: [], problems: []};
  const own = userCorpus(options);
  if (own === undefined) return corpus;
  if (existsSync(own) && !statSync(own).isDirectory()) throw new InputError(`${own}: a corpus is a folder, not a file`);

  const folders = existsSync(own) ? [{folder: own, shipped: false}] : [];
  // In this repository, the user's corpus and the shipped corpus are the same folder.
  const ownIsShipped = existsSync(own) && realpathSync(own) === realpathSync(SHIPPED_CORPUS);
  if (options.shippedCorpus !== false && !ownIsShipped) folders.push({folder: SHIPPED_CORPUS, shipped: true});
  for (const {folder, shipped} of folders) {
    for (const outcome of await readCasesAt(folder)) {
      if ('problem' in outcome) corpus.problems.push(outcome);
      else corpus.entries.push(entryOf(outcome.file, outcome.testCase, shipped));
    }
  }
  return corpus;
}

export function entryOf(file: string, testCase: Case, shipped: boolean): CorpusEntry {
  const description = readHeader(testCase.source).prose;
  const [{name}, pragmas] = [path.parse(file), readPragmas(testCase)];
  return {name, cause: pragmas.cause ?? name, file, description, testCase, pragmas, shipped};
}

/** Unlike `shipped`, this also holds in our own repository, where that corpus is the user's. */
export function isInShippedCorpus({file}: CorpusEntry): boolean {
  return path.resolve(file).startsWith(SHIPPED_CORPUS + path.sep);
}

/** The entries that a `corpus` command is about. Here a folder or a pattern that gives nothing is a mistake. */
export async function selectEntries(options: CorpusOptions, pattern?: string): Promise<Corpus> {
  const own = userCorpus(options);
  if (own !== undefined && options.corpus !== undefined && !existsSync(own))
    throw new InputError(`${own}: no such folder`);
  const corpus = await loadCorpus(options);
  if (pattern === undefined) return corpus;
  const parts = pattern.split('*').map(part => part.replace(/[^\w-]/g, '\\$&'));
  const matches = ({file}: {file: string}): boolean => new RegExp(parts.join('.*'), 'i').test(path.basename(file));
  const selected = {entries: corpus.entries.filter(matches), problems: corpus.problems.filter(matches)};
  if (selected.entries.length + selected.problems.length === 0) {
    throw new InputError(`${pattern}: no corpus entry has such a name; \`lockstep corpus list\` shows them all`);
  }
  return selected;
}
