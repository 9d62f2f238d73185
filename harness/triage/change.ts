import type {Case} from '../case/types.js';
import {tryCheck} from './evidence.js';
import type {Checker} from './types.js';

const TOKEN = /<!-- -->|[A-Za-z_$][\w$]*|\d+|[&|=!?+*-]+|[<>]=|\S/gu;
const MADE_UP_NAME = /^(?:\$|t\d+|T\d+|_temp\d*|bb\d+|_?jsxs?|\d+)$/;
/** Any edit moves these about, so a change that has nothing else says nothing. */
const FILLER = /^[-+][_,;:.(){}[\]='"]$/;
const MAX_DISTINCT_TOKENS = 5;
const MAX_EDITS = 400;

/**
 * What a subject writes differently from the control, when that is a word or two, such as `-|| +&&`. Two cases that the
 * control passes, and in whose output only the same words change, have one cause, however unlike they look.
 */
export async function changeFromControl(checker: Checker, testCase: Case): Promise<string[] | undefined> {
  const subjects = checker.controlFor(testCase.target)?.subjects;
  if (!subjects) return undefined;
  const before = await tryCheck(checker, testCase, {artifacts: true, settings: {subjects}});
  const after = await tryCheck(checker, testCase, {artifacts: true});
  if (!before.artifacts || !after.artifacts) return undefined;
  return changedTokens(
    Object.values(before.artifacts).join('\n'),
    Object.values(after.artifacts).join('\n'),
    testCase.source,
  );
}

export async function changedTokens(before: string, after: string, source: string): Promise<string[] | undefined> {
  const {diffArrays} = await import('diff');
  const ownWords = new Set(source.match(/[A-Za-z_$][\w$]*/g));
  const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
  const parts = diffArrays(tokensOf(before), tokensOf(after), {maxEditLength: MAX_EDITS}) ?? [];
  const changed = new Set<string>();
  for (const {added, removed, value} of parts) {
    if (!added && !removed) continue;
    for (const token of value) changed.add((added ? '+' : '-') + generalised(token, ownWords));
  }
  const telling = [...changed].filter(token => !FILLER.test(token)).sort();
  return telling.length > 0 && changed.size <= MAX_DISTINCT_TOKENS ? telling : undefined;
}

/** What is the case's own says nothing about the subject. */
function generalised(token: string, ownWords: ReadonlySet<string>): string {
  if (/\P{ASCII}/u.test(token)) return 'non-ASCII';
  // Two texts may have run together.
  const isOwn =
    ownWords.has(token) || [...ownWords].some(word => token.startsWith(word) && ownWords.has(token.slice(word.length)));
  return isOwn || MADE_UP_NAME.test(token) ? '_' : token;
}
