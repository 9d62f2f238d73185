import path from 'node:path';
import {globSync} from 'tinyglobby';
import {InputError} from '../../case/errors.js';
import {readCase} from '../../case/read.js';
import {parseToken} from '../../case/token.js';
import type {Case} from '../../case/types.js';
import {loadCorpus} from '../../corpus/load.js';
import {drawCases} from '../../campaign/search/draw.js';
import type {FuzzOptions} from '../../options/schema.js';
import {readRunFolder, RUN_FILE} from '../../runs/saved-run.js';

const SEARCH_DEPTH = 4;

/** The saved finding with this token's hash, else the case that the token generates. */
export async function caseFromToken(text: string, options: FuzzOptions): Promise<Case> {
  const {target, seed, index, hash} = parseToken(text);
  const saved = savedFile(target, hash, options.out);
  if (saved) return readCase(saved);

  const {entries} = await loadCorpus(options);
  let token = '';
  for await (const drawn of drawCases(target, {seed, entries, warnings: []}, options, [index])) {
    if (drawn.token.endsWith(`:${hash}`)) return drawn.testCase;
    token = drawn.token;
  }
  throw new InputError(
    `${text}: no saved finding has this hash, and case ${index} of seed ${seed} now has another (${token.split(':')[3]}): ` +
      "the generator, subjects, options or corpus have changed; replay the finding's file instead",
  );
}

function savedFile(target: string, hash: string, out: string | undefined): string | undefined {
  const ignore = ['**/node_modules/**', '**/.git/**'];
  const nearby = globSync(`**/${RUN_FILE}`, {dot: true, deep: SEARCH_DEPTH, ignore}).sort().reverse();
  for (const folder of [...(out ? [out] : []), ...nearby.map(file => path.dirname(file))]) {
    try {
      // New findings come first, so a case with two causes gives the one that needs attention.
      const {findings, backlog = []} = readRunFolder(folder);
      const finding = [...findings, ...backlog].find(
        ({token}) => token.startsWith(`${target}:`) && token.endsWith(`:${hash}`),
      );
      if (finding) return finding.file;
    } catch (error) {
      // Other tools have files of that name too.
      if (!(error instanceof InputError) || folder === out) throw error;
    }
  }
  return undefined;
}
