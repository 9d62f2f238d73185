const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g;
const MAX_CACHED = 2000;
const canonical = new Map<string, string>();

/**
 * One spelling for a `style` attribute. The server writes the text as given, while the client assigns each property
 * and lets the DOM write it, so both go through such assignments here.
 */
export function canonicalStyle(text: string): string {
  let result = canonical.get(text);
  if (result !== undefined) return result;
  const {style} = document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
  for (const declaration of text.match(DECLARATION) ?? []) {
    const colon = declaration.indexOf(':');
    if (colon > 0) assign(style, declaration.slice(0, colon).trim(), declaration.slice(colon + 1).trim());
  }
  result = Array.from(style, name => `${name}: ${style.getPropertyValue(name)}`)
    .sort()
    .join('; ');
  if (canonical.size >= MAX_CACHED) canonical.clear();
  canonical.set(text, result);
  return result;
}

function assign(style: CSSStyleDeclaration, name: string, value: string): void {
  if (name.startsWith('--') || value.endsWith('!important')) style.setProperty(name, value.replace(/!important$/, ''));
  else
    Reflect.set(
      style,
      name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()),
      value,
    );
}

/** The top-level rules of a stylesheet's text. */
export function rulesOf(css: string): string[] {
  const rules: string[] = [];
  let start = 0;
  let depth = 0;
  for (const {0: token, index} of css.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*[^]*?\*\/|[{};]/g)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (depth > 0 || token === '{' || /^["']/.test(token)) continue;
    rules.push(css.slice(start, index + token.length));
    start = index + token.length;
  }
  return [...rules, css.slice(start)].map(rule => rule.trim()).filter(Boolean);
}
