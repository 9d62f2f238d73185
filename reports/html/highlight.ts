import {parse} from '@babel/parser';
import {diffArrays} from 'diff';
import {markup, type Content} from './markup.js';

interface Token {
  start: number;
  end: number;
  type: string | {label: string; keyword?: string};
}

const KINDS: Record<string, string> = {
  string: 'string',
  template: 'string',
  '`': 'string',
  regexp: 'string',
  num: 'number',
  bigint: 'number',
  jsxName: 'tag',
};
/** Keywords that the parser hands over as names. */
const SOFT_KEYWORDS = new Set(['let', 'of', 'from', 'as', 'async', 'await', 'yield', 'enum', 'satisfies', 'undefined']);
/** Past this, two texts have too little in common for marks to help, and finding them is slow. */
const MAX_EDITS = 200;

function tokensOf(source: string): Token[] {
  try {
    const file = parse(source, {
      sourceType: 'module',
      plugins: ['jsx', 'typescript'],
      tokens: true,
      errorRecovery: true,
    });
    return (file.tokens ?? []) as Token[];
  } catch {
    // Code that does not parse is one of the things that we find. It is shown without colours.
    return [];
  }
}

function kindOf({type}: Token, text: string): string | undefined {
  if (typeof type === 'string') return 'comment';
  return type.keyword || (type.label === 'name' && SOFT_KEYWORDS.has(text)) ? 'keyword' : KINDS[type.label];
}

export function highlightCode(source: string): Content {
  const parts: Content[] = [];
  let done = 0;
  for (const token of tokensOf(source)) {
    const text = source.slice(token.start, token.end);
    const kind = kindOf(token, text);
    if (!kind || token.start < done) continue;
    parts.push(source.slice(done, token.start), markup`<span class="${kind}">${text}</span>`);
    done = token.end;
  }
  return [parts, source.slice(done)];
}

/** Colours the `-` and `+` lines. */
export function highlightDetail(detail: string): Content {
  return detail
    .split(/(?<=\n)/)
    .map(line =>
      /^[-+]/.test(line) ? markup`<span class="${line[0] === '-' ? 'expected' : 'actual'}">${line}</span>` : line,
    );
}

/** Comments, the ends of tags and words stay whole, so that a mark never starts inside one. */
function piecesOf(text: string): string[] {
  return text.match(/<!--.*?-->|<\/[\w:-]+>|<[\w:-]+| ?\/?>|\w+|\s+|[^]/gu) ?? [];
}

/** Both texts, each with a mark on what the other lacks. */
export function highlightChanges(expected: string, actual: string): [Content, Content] {
  const changes = diffArrays(piecesOf(expected), piecesOf(actual), {maxEditLength: MAX_EDITS});
  if (!changes) return [expected, actual];
  return [
    changes.map(
      ({added, removed, value}) => !added && (removed ? markup`<mark class="expected">${value}</mark>` : value),
    ),
    changes.map(
      ({added, removed, value}) => !removed && (added ? markup`<mark class="actual">${value}</mark>` : value),
    ),
  ];
}
