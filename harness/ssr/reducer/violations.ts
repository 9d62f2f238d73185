import type {File} from '@babel/types';
import {outlineOf} from '../outline/outline.js';
import {type ElementPart, isElement, type Part, type Place, placesOf} from '../outline/parts.js';
import {COMMENT, parserKeeps, TEXT} from './nesting.js';

/** Their content is one string to the parser, and React renders no component in them. */
const TEXT_ONLY = ['title', 'textarea', 'script', 'style'];
const HOISTABLE = ['title', 'meta', 'link', 'style', 'script'];

/** What makes a page one that React does not promise to render alike everywhere. */
export function violations(file: File): string[] {
  const outline = outlineOf(file);
  return [...placesOf(outline).flatMap(place => violationAt(place) ?? []), ...besideDocument(outline)];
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
  const tag = tagOf(part);
  const chain = elements.map(element => element.tag);
  // What is inside a misplaced element is not blamed again.
  if (tag === undefined || parserKeeps([...chain, tag]) || !parserKeeps(chain)) return undefined;
  const name = tag === TEXT ? 'text' : tag === COMMENT ? 'a boundary' : `<${tag}>`;
  return `${name} in ${parent ? `<${parent.tag}>` : 'the container'}`;
}

function tagOf(part: Part): string | undefined {
  if (part.kind === 'element') return part.tag;
  if (part.kind === 'text') return part.value === '' ? undefined : TEXT;
  return part.kind === 'boundary' ? COMMENT : undefined;
}

/** The elements and texts that no other element holds, fallbacks apart. */
function topOf(parts: readonly Part[]): Part[] {
  return parts.flatMap(part => (part.kind === 'element' || part.kind === 'text' ? [part] : topOf(part.children)));
}

/** In a fallback too: it takes the document's place. */
function besideDocument(outline: readonly Part[]): string[] {
  const top = placesOf(outline).filter(({ancestors}) => !ancestors.some(ancestor => isElement(ancestor)));
  const isStray = (part: Part): part is ElementPart => isElement(part) && !['html', ...HOISTABLE].includes(part.tag);
  if (!top.some(({part}) => isElement(part, 'html'))) return [];
  return top.filter(({part}) => part.kind === 'text' || isStray(part)).map(() => 'content beside <html>');
}
