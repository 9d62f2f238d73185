export function indent(code: string): string {
  return code.replace(/^/gm, '  ');
}

export function braces(lines: readonly string[]): string {
  return lines.length === 0 ? '{}' : `{\n${indent(lines.join('\n'))}\n}`;
}

/** Parenthesises all but names, calls, members and bracketed text. Generated literals keep their brackets balanced. */
export function tight(code: string): string {
  if (/^'[\w ]*'$/.test(code)) return code;
  let depth = 0;
  for (const character of code) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth === 0 && !/[\w$.]/.test(character)) return `(${code})`;
  }
  return code.startsWith('{') ? `(${code})` : code;
}

/** Makes code fit to stand before a dot. */
export function dotted(code: string): string {
  return /^\d/.test(code) ? `(${code})` : tight(code);
}

export function arrow(params: string, result: string): string {
  return `(${params}) => ${result.startsWith('{') ? `(${result})` : result}`;
}

/** May say yes wrongly, for a key or a string that reads like `name`; never no. */
export function mentions(code: string, name: string): boolean {
  return new RegExp(`(?<![\\w$])${name.replace(/[$.?]/g, '\\$&')}(?![\\w$])`).test(code);
}
