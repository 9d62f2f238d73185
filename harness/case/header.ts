/** The comments at the top of a source, taken apart into pragmas and prose. */
export interface Header {
  pragmas: RawPragma[];
  /** The comments without their pragmas, ending in a line break unless empty. */
  comments: string;
  /** The text of those comments, on one line. */
  prose: string;
  body: string;
}

export interface RawPragma {
  name: string;
  /** What follows the name, with its `:` or brackets. */
  argument: string;
  line: number;
  /** It stands after words, so it may be a mere mention. */
  inProse: boolean;
}

const LEADING_COMMENT = /\s*(?:\/\/.*|\/\*[^]*?\*\/)/y;
const COMMENT_LINE = /^(\s*(?:\/\/+|\/\*+|\*(?!\/))?\s*)([^]*?)(\s*\*\/\s*)?$/;
// Strings are matched whole, so that an `@` inside one starts nothing.
const PRAGMA = /(?<=^|\s)@([A-Za-z]\w*)(?=$|[\s:(])((?:"(?:[^"\\]|\\.)*"|(?!\s@[A-Za-z])[^])*)/g;
const DOCUMENTATION_TAG =
  /^@(?:licen[cs]e|copyright|author|preserve|file|fileoverview|format|prettier|see|param|returns?|typedef|type|description|example|emails|oncall|noflow|generated|module|deprecated|since|version|todo|jsx\w*)\b/i;

export function readHeader(source: string): Header {
  const shebang = /^#!.*/.exec(source)?.[0] ?? '';
  let end = shebang.length;
  LEADING_COMMENT.lastIndex = end;
  while (LEADING_COMMENT.test(source)) end = LEADING_COMMENT.lastIndex;

  const pragmas: RawPragma[] = [];
  const comments: string[] = [];
  const prose: string[] = [];
  for (const [index, line] of source.slice(shebang.length, end).split('\n').entries()) {
    const [, opening = '', text = '', closing = ''] = COMMENT_LINE.exec(line) ?? [];
    const matches = DOCUMENTATION_TAG.test(text) ? [] : [...text.matchAll(PRAGMA)];
    const start = matches[0]?.index ?? text.length;
    for (const [, name = '', argument = ''] of matches) {
      pragmas.push({name, argument: argument.trimEnd(), line: index + 1, inProse: start > 0});
    }
    const words = text.slice(0, start).trimEnd();
    prose.push(words);
    const delimitsBlock = opening.includes('/*') || closing !== '';
    if (matches.length === 0) comments.push(line);
    else if (words || delimitsBlock) comments.push(`${opening}${words}`.trimEnd() + closing);
  }
  const kept = comments.join('\n').trim();
  return {
    pragmas,
    comments: kept && `${kept}\n`,
    prose: prose.filter(Boolean).join(' '),
    body: source.slice(end).replace(/^[ \t]*\n?/, ''),
  };
}
