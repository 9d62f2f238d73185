import path from 'node:path';
import type {Finding} from '../harness/runs/types.js';
import {projectAround, runnerOf} from '../harness/subjects/project.js';

/** Controls but tab and newline, what reorders or breaks lines unseen, lone surrogates, and what XML forbids. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;
/** GitHub obeys `::name::` at the start of a line. It, Azure and TeamCity obey `##name[` anywhere. */
const CI_COMMAND = /:(?=:)(?<=^\s*:)|#(?=#\w*\[)/gm;

function escapeOf(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`;
}

/** Text that a terminal or a CI log shows and does not obey. */
export function plainText(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, escapeOf).replace(CI_COMMAND, escapeOf);
}

export function plainLine(text: string): string {
  return plainText(text.replaceAll('\n', '\\n'));
}

/** At most about `limit` characters, and a word on what is left out. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const kept = text.slice(0, limit).replace(/[\ud800-\udbff]$/, '');
  return `${kept}… (${(text.length - kept.length).toLocaleString('en-US')} more characters)`;
}

export function indent(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces));
}

/** One word of a POSIX shell command, on one printable line. */
export function shellQuote(word: string): string {
  if (/^[\w@%+,./-][\w@%+,./:=-]*$/.test(word)) return word;
  if (plainLine(word) === word && !word.includes('\t')) return `'${word.replaceAll("'", `'\\''`)}'`;
  // `$'…'` would be shorter, but dash does not know it. It serves only for the newlines that `$(…)` drops.
  const body = word.replace(/\n+$/, '');
  const format = body.replace(/^-|[^\w ./-]/gu, character =>
    [...Buffer.from(character)].map(byte => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return `"$(printf '${format}')"${"$'\\n'".repeat(word.length - body.length)}`;
}

/** Relative to the working folder when it lies inside, so that it still holds once a CI artifact is unpacked. */
export function shortPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  if (relative.split(path.sep)[0] === '..' || path.isAbsolute(relative)) return file;
  return relative.startsWith('-') ? `.${path.sep}${relative}` : relative || '.';
}

/** With the runner of the project that the user is in. */
export function lockstepCommand(words: readonly string[]): string {
  return `${runnerOf(projectAround())} lockstep ${words.map(shellQuote).join(' ')}`;
}

export function replayCommand(finding: Pick<Finding, 'file' | 'replayFlags'>): string {
  return lockstepCommand(['replay', shortPath(finding.file), ...finding.replayFlags]);
}
