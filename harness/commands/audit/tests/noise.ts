import type {DomElement, DomNode} from '../../../execution/in-page/snapshot.js';

/** How one page differs from what several plain runs showed at the same moment. */
export interface PageComparison {
  /** The page, with the first plain run's content wherever the plain runs disagree. */
  steady: DomNode[];
  /** Where it differs although they agree. `/0/2/` is a list of children, `/0/2` a text and `/0/2@title` an attribute. */
  places: string[];
  /** Whether the plain runs disagree on a text or an attribute, or even on which elements there are. */
  noise?: 'values' | 'elements';
}

/** Only what the plain runs agree on is held against `page`. So a random id or the time excuses itself, and nothing else. */
export function comparePages(plain: DomNode[][], page: DomNode[]): PageComparison {
  const found: Found = {places: []};
  return {steady: compareLists(plain, page, '/', found), ...found};
}

type Found = Omit<PageComparison, 'steady'>;

const kindOf = (node: DomNode | undefined): string | undefined => (typeof node === 'string' ? '' : node?.tag);
const shapeOf = (nodes: DomNode[]): string => `${nodes.length} ${nodes.map(kindOf)}`;
const looksOf = (node: DomNode | undefined): string =>
  `${kindOf(node)} ${typeof node === 'object' && node.attributes['class']}`;

function compareLists(plain: DomNode[][], list: DomNode[], place: string, found: Found): DomNode[] {
  const [first = []] = plain;
  const compareAt = (index: number, node: DomNode, into: Found): DomNode =>
    compareNodes(
      plain.map(nodes => nodes.at(index) as DomNode),
      node,
      place + index,
      into,
    );

  if (plain.some(nodes => shapeOf(nodes) !== shapeOf(first))) {
    // The children before the first on which they disagree can still be told apart.
    found.noise = 'elements';
    const end = [...first, undefined].findIndex(
      (node, index) => !node || [...plain, list].some(nodes => looksOf(nodes[index]) !== looksOf(node)),
    );
    return first.map((node, index) => (index < end ? compareAt(index, list[index] as DomNode, found) : node));
  }
  if (shapeOf(list) === shapeOf(first)) return list.map((node, index) => compareAt(index, node, found));

  // For the reader, the noise is still taken out of the children that are there on both sides.
  found.places.push(place);
  const leading = list.findIndex((node, index) => looksOf(node) !== looksOf(first[index]));
  return list.map((node, index) => {
    const at = leading < 0 || index < leading ? index : index - list.length;
    return looksOf(node) === looksOf(first.at(at)) ? compareAt(at, node, {places: []}) : node;
  });
}

function compareNodes(plain: DomNode[], node: DomNode, place: string, found: Found): DomNode {
  if (typeof node === 'string') return compareValues(plain as string[], node, place, found) as string;
  const elements = plain as DomElement[];
  const names = new Set([node, ...elements].flatMap(({attributes}) => Object.keys(attributes)));
  const attributes = [...names].flatMap(name => {
    const values = elements.map(element => element.attributes[name]);
    const value = compareValues(values, node.attributes[name], `${place}@${name}`, found);
    return value === undefined ? [] : [[name, value]];
  });
  const children = compareLists(
    elements.map(element => element.children),
    node.children,
    `${place}/`,
    found,
  );
  return {tag: node.tag, attributes: Object.fromEntries(attributes), children};
}

function compareValues(
  plain: (string | undefined)[],
  value: string | undefined,
  place: string,
  found: Found,
): string | undefined {
  const [first] = plain;
  const isSteady = plain.every(other => other === first);
  if (!isSteady) found.noise ??= 'values';
  if (isSteady ? value === first : hasSteadyWords(plain, value)) return first;
  found.places.push(place);
  return value;
}

/** `3 new at 10:15:02` must still start with `3 new at`, when the plain runs disagree on its last word alone. */
function hasSteadyWords(plain: (string | undefined)[], value: string | undefined): boolean {
  if (plain.includes(undefined)) return true;
  const texts = [...plain, value].map(text => text?.split(/\s+/) ?? []);
  const words = texts.pop() as string[];
  const [first = []] = texts;
  const agree = (index: number): boolean => texts.every(other => other.at(index) === first.at(index));
  const fits = (index: number): boolean => words.at(index) === first.at(index);
  const forwards = first.map((_, index) => index);
  if ([...texts, words].every(({length}) => length === first.length)) return forwards.filter(agree).every(fits);
  return [forwards, forwards.map(index => -1 - index)].every(order => {
    const end = order.findIndex(index => !agree(index));
    return order.slice(0, end < 0 ? undefined : end).every(fits);
  });
}
