import {plainLine, plainText} from './text.js';

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

/** For text from a case. Only in code does GitHub make no link of an address and no mention of an `@name`. */
export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return fence + padding + plainLine(text) + padding + fence;
}

export function codeBlock(text: string, language = 'text'): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${plainText(text).trimEnd()}\n${fence}`;
}

/** For our own sentences, which may name a file or a version. */
export function prose(text: string): string {
  return plainLine(text).replace(/[\\`*_[\]<>&~$]|^[#+=-]/g, '\\$&');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (cells: readonly string[]): string => `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}

export function sections(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function languageOf(file: string): string {
  return /\.(jsx?|tsx?|html|json)$/i.exec(file)?.[1]?.toLowerCase() ?? 'text';
}
