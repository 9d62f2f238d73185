import type {File} from '@babel/types';
import {outlineOf} from '../outline/outline.js';
import {
  type ElementPart,
  holds,
  isBoundary,
  isElement,
  isWait,
  type Part,
  type Place,
  placesOf,
  topOf,
} from '../outline/parts.js';
import {COMMENT, parserKeeps, TEXT} from './nesting.js';
import {silentStores} from './silent-stores.js';

/** Their content is one string to the parser, and React renders no component in them. */
const TEXT_ONLY = ['title', 'textarea', 'script', 'style'];
const HOISTABLE = ['title', 'meta', 'link', 'style', 'script'];

/** What makes a page one that React does not promise to render alike everywhere. */
export function violations(file: File): string[] {
  const outline = outlineOf(file);
  const places = placesOf(outline);
  const titles = places.filter(
    ({part, ancestors}) => isElement(part, 'title') && !ancestors.some(above => isElement(above, 'svg')),
  );
  return [
    ...places.flatMap(place => violationAt(place) ?? []),
    ...besideDocument(outline),
    ...silentStores(file),
    // The outline shows both arms of a condition, so one title may stand in it twice.
    ...[...new Set(titles.map(({part}) => part.node))].slice(1).map(() => 'a second <title>'),
  ];
}

function violationAt({part, ancestors}: Place): string | undefined {
  const elements = ancestors.filter(ancestor => isElement(ancestor));
  const parent = elements.at(-1);
  if (part.kind === 'wait' && part.key === undefined) return 'a read of an unknown resource';
  if (parent && TEXT_ONLY.includes(parent.tag) && (part.kind !== 'text' || parent.children.length > 1)) {
    return `more than a text in <${parent.tag}>`;
  }
  if (
    isElement(part, 'html') &&
    !['head', 'body'].every(tag => topOf(part.children).some(top => isElement(top, tag)))
  ) {
    return '<html> without <head> and <body>';
  }
  if (isElement(part, 'select') && choosesByArrival(part)) return 'late options in a <select> that chooses none';
  const tag = tagOf(part);
  const chain = elements.map(element => element.tag);
  // What is inside a misplaced element is not blamed again.
  if (tag === undefined || parserKeeps([...chain, tag]) || !parserKeeps(chain)) return undefined;
  const name = tag === TEXT ? 'text' : tag === COMMENT ? 'a boundary' : `<${tag}>`;
  return `${name} in ${parent ? `<${parent.tag}>` : 'the container'}`;
}

/** The browser then selects whichever option it gets first, and keeps to it. */
function choosesByArrival({attributes, children}: ElementPart): boolean {
  const options = placesOf(children).flatMap(({part, fallbackOf}) =>
    isElement(part, 'option') && fallbackOf.length === 0 ? [part] : [],
  );
  const valueOf = (option: ElementPart): string =>
    option.attributes.get('value') ?? option.children.map(child => (child.kind === 'text' ? child.value : '')).join('');
  if (attributes.has('multiple') || options.length < 2 || !holds(children, part => isBoundary(part) || isWait(part)))
    return false;
  return !options.some(option => valueOf(option) === (attributes.get('value') ?? attributes.get('defaultValue')));
}

function tagOf(part: Part): string | undefined {
  if (part.kind === 'element') return part.tag;
  if (part.kind === 'text') return part.value === '' ? undefined : TEXT;
  return part.kind === 'boundary' ? COMMENT : undefined;
}

/** In a fallback too: it takes the document's place. */
function besideDocument(outline: readonly Part[]): string[] {
  const top = placesOf(outline).filter(({ancestors}) => !ancestors.some(ancestor => isElement(ancestor)));
  const isStray = (part: Part): part is ElementPart => isElement(part) && !['html', ...HOISTABLE].includes(part.tag);
  if (!top.some(({part}) => isElement(part, 'html'))) return [];
  return top.filter(({part}) => part.kind === 'text' || isStray(part)).map(() => 'content beside <html>');
}
