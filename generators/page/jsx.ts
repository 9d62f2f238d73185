const ESCAPES: Record<string, string> = {'\n': '\\n', '\t': '\\t', '\\': '\\\\', "'": "\\'"};
const SHORT_LINE = 80;

/** Characters that a reader could not see are escaped. */
export function literal(text: string): string {
  const escaped = text.replace(
    /[\n\t\\'\u00a0\u2028\u2029\ufeff]|\u200d/g,
    character => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${escaped}'`;
}

export function attribute(name: string, expression: string): string {
  return /^'[\w ./-]*'$/.test(expression) ? `${name}="${expression.slice(1, -1)}"` : `${name}={${expression}}`;
}

/** Children are elements or in braces, never bare text, so the line breaks between them mean nothing. */
export function element(tag: string, attributes: readonly string[] = [], children: readonly string[] = []): string {
  const opening = [tag, ...attributes].join(' ');
  if (children.length === 0 && tag !== '') return `<${opening} />`;
  const inline = children.join('');
  if (inline.length < SHORT_LINE && !inline.includes('\n')) return `<${opening}>${inline}</${tag}>`;
  return `<${opening}>\n${indent(children.join('\n'))}\n</${tag}>`;
}

export function indent(lines: string): string {
  return `  ${lines.replaceAll('\n', '\n  ')}`;
}

export function braced(expression: string): string {
  return `{${expression}}`;
}

/** A JSX child as an expression. */
export function unbraced(child: string): string {
  return child.startsWith('{') ? child.slice(1, -1) : child;
}
