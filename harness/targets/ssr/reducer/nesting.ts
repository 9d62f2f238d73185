import {type DefaultTreeAdapterTypes as Tree, html, parse} from 'parse5';

/** Stands for a text child, or for the comment that marks a boundary, at the end of a chain. */
export const TEXT = '#text';
export const COMMENT = '#comment';

const MARKUP: Record<string, string> = {[TEXT]: 'text', [COMMENT]: '<!--$-->'};
const MAX_REMEMBERED = 5000;
const remembered = new Map<string, boolean>();

/**
 * Whether an HTML parser, given these tags one inside the next, builds just that, in the namespaces that React would.
 * A chain that does not start with `html` stands in a `<div>`.
 */
export function parserKeeps(tags: readonly string[]): boolean {
  const chain = tags[0] === 'html' ? tags : ['html', 'body', 'div', ...tags];
  const markup = chain.map(tag => MARKUP[tag] ?? `<${tag}>`).join('');
  if (remembered.size > MAX_REMEMBERED) remembered.clear();
  const kept = remembered.get(markup) ?? isBuilt(chain, parse(`<!DOCTYPE html>${markup}`, {scriptingEnabled: false}));
  remembered.set(markup, kept);
  return kept;
}

function isBuilt(chain: readonly string[], document: Tree.Document): boolean {
  let node: Tree.Node = document;
  let namespace: string = html.NS.HTML;
  for (const tag of chain) {
    const children: Tree.Node[] = 'childNodes' in node ? node.childNodes : [];
    const child = children.find(({nodeName}) => nodeName === tag);
    if (namespace === html.NS.HTML)
      namespace = tag === 'svg' ? html.NS.SVG : tag === 'math' ? html.NS.MATHML : namespace;
    if (!child || ('namespaceURI' in child && child.namespaceURI !== namespace)) return false;
    if (tag === 'foreignObject') namespace = html.NS.HTML;
    node = child;
  }
  return true;
}
