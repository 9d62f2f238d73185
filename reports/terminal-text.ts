import {clip, plainLine, plainText} from './text.js';

const MAX_MESSAGE = 300;
const MAX_BLOCK = 4000;

type Parts = readonly (string | false | undefined)[];

export function paragraphs(parts: Parts): string {
  return parts.filter(Boolean).join('\n\n');
}

export function lines(parts: Parts): string {
  return parts.filter(Boolean).join('\n');
}

/** Text from a case, as one line of bounded length that a terminal does not obey. */
export function line(text: string): string {
  return plainLine(clip(text, MAX_MESSAGE));
}

/** The same for many lines. */
export function block(text: string): string {
  return plainText(clip(text.trimEnd(), MAX_BLOCK));
}
