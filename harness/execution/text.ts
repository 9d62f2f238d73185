const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00a0]/gu;
const EXCERPT_LENGTH = 60;
const EXCERPT_LEAD = 20;

/** Escapes the characters that a reader could not see, or that a terminal would obey. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, character => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

/** Both texts, cut down to the surroundings of the first place where they differ. */
export function excerpts(before: string, after: string): [string, string] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const start = Math.max(before.length, after.length) > EXCERPT_LENGTH ? Math.max(0, same - EXCERPT_LEAD) : 0;
  const end = start + EXCERPT_LENGTH;
  const cut = (text: string): string =>
    (start > 0 ? '...' : '') + visible(text.slice(start, end)) + (text.length > end ? '...' : '');
  return [cut(before), cut(after)];
}
