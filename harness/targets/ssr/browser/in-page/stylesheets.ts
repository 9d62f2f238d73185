import type {Violation} from '../types.js';
import type {Commit} from './commit.js';
import {TAG} from './fibers.js';
import {BOUNDARY} from './walk.js';

const SHOW_COMMENTS = 128;
const FOLLOWS = 4;

/** Watches the stylesheets that have a precedence: where they stand, and whether content waits for them. */
export class Stylesheets {
  private known: Element[] = [];
  /** For each boundary that has been revealed, the addresses that were still loading when it was first seen. */
  private readonly loadingAtReveal = new WeakMap<Node, string[]>();

  /**
   * Those of one precedence stand together. None ever moves, a later one follows the others of its precedence, and a new
   * precedence follows all others.
   */
  *orderViolations(): Generator<Violation> {
    const sheets = activeSheets();
    const old = this.known.filter(sheet => sheets.includes(sheet));
    this.known = sheets;
    if (sheets.length === old.length && sheets.every((sheet, index) => sheet === old[index])) return;
    const arrived = [...old, ...sheets.filter(sheet => !old.includes(sheet))];
    const precedences = [...new Set(arrived.map(precedenceOf))];
    const expected = precedences.flatMap(name => arrived.filter(sheet => precedenceOf(sheet) === name));
    if (sheets.every((sheet, index) => sheet === expected[index])) return;
    const detail = `- ${expected.map(labelOf).join(', ')}\n+ ${sheets.map(labelOf).join(', ')}`;
    yield {check: 'resources', symptom: 'has stylesheets out of their order of precedence', detail};
  }

  /** `unloaded` are the links whose `load` event is being held. */
  noteReveals(unloaded: HTMLLinkElement[]): void {
    // React's inline script keeps the promise of a link that it made in `_p`.
    const loading = unloaded.flatMap(link => ('_p' in link ? [link.getAttribute('href') ?? ''] : []));
    const comments = document.createTreeWalker(document, SHOW_COMMENTS);
    for (let node = comments.nextNode(); node; node = comments.nextNode()) {
      const isRevealed = node.nodeValue === BOUNDARY.complete && !node.parentElement?.closest('[hidden]');
      if (isRevealed && !this.loadingAtReveal.has(node)) this.loadingAtReveal.set(node, loading);
    }
  }

  /** Only hydration tells which stylesheets a boundary holds. It must not have been revealed before they had loaded. */
  *revealViolations(commit: Commit, previous: Commit): Generator<Violation> {
    for (const {fiber, props, region} of commit.places.values()) {
      if (fiber.tag !== TAG.hoistable || props['rel'] !== 'stylesheet' || props['media'] || !region) continue;
      const comment = previous.places.get(region.path)?.dehydrated;
      if (!comment?.isConnected || !this.loadingAtReveal.get(comment)?.includes(String(props['href']))) continue;
      yield {check: 'resources', symptom: 'shows content before its stylesheet', detail: String(props['href'])};
    }
  }
}

/** A style that streams in is switched off by its `media` until its boundary is revealed, and is moved then. */
function activeSheets(): Element[] {
  return [...document.getElementsByTagName('link'), ...document.getElementsByTagName('style')]
    .filter(sheet => sheet.hasAttribute('data-precedence') && sheet.getAttribute('media') !== 'not all')
    .sort((a, b) => (a.compareDocumentPosition(b) & FOLLOWS ? -1 : 1));
}

function precedenceOf(sheet: Element): string | null {
  return sheet.getAttribute('data-precedence');
}

function labelOf(sheet: Element): string {
  return `${sheet.getAttribute('href') ?? sheet.getAttribute('data-href')} (${precedenceOf(sheet)})`;
}
