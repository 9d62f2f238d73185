import {type DefaultTreeAdapterTypes as Parsed, parse} from 'parse5';
import type {DomElement, DomNode} from '../../execution/in-page/snapshot.js';
import {isReactScript} from '../ssr/browser/in-page/react-markup.js';
import {startsADocument} from '../ssr/document.js';
import {withoutIds} from './ids.js';
import type {Field} from './wire/types.js';

const PROBE = /<template data-probe="(\d+)"><\/template>/g;
/** What react-dom writes for an action differs with the kind of function, and its fields name it. */
const ACTION_ATTRIBUTE = /^(?:form)?(?:action|enctype|method|target)$/;
const BOUNDARY_MARKS = new Set(['$', '$!', '$?', '/$']);

/** A page without what Flight changes by design. */
export interface ComparablePage {
  tree: DomNode[];
  /** Titles and metas, whose order is that of their data. */
  hoisted: DomElement[];
  /** Stylesheets and the like. A fallback's stay after it has gone. */
  resources: DomElement[];
}

/** The numbers of the client components that the HTML shows, in order. */
export function probesIn(html: string): number[] {
  return Array.from(html.matchAll(PROBE), match => Number(match[1]));
}

/** A probe's mark gives way to a separator, since it may stand between two texts. */
export function withoutProbes(html: string): string {
  return html.replace(PROBE, '<!-- -->');
}

/** The HTML as a browser parses it, with the comments that mark a Suspense boundary as elements. */
export function parseHtml(html: string): DomNode[] {
  const whole = startsADocument(html) ? html : `<!DOCTYPE html><body>${html}`;
  return nodesOf(parse(withoutProbes(whole)));
}

function nodesOf({childNodes}: Parsed.ParentNode): DomNode[] {
  return childNodes.flatMap((node): DomNode[] => {
    if ('value' in node) return [node.value];
    if ('data' in node)
      return BOUNDARY_MARKS.has(node.data) ? [{tag: `!--${node.data}--`, attributes: {}, children: []}] : [];
    if (!('tagName' in node)) return [];
    const attributes = node.attrs.map(({name, value}) => [name, value]).sort();
    return [{tag: node.tagName, attributes: Object.fromEntries(attributes), children: nodesOf(node)}];
  });
}

export function comparablePage(nodes: DomNode[]): ComparablePage {
  const page: ComparablePage = {tree: [], hoisted: [], resources: []};
  const sortOut = (children: DomNode[]): DomNode[] => {
    const kept: DomNode[] = [];
    for (const node of children) {
      const last = kept.at(-1);
      if (typeof node === 'string') {
        if (typeof last === 'string') kept[kept.length - 1] = last + withoutIds(node);
        else kept.push(withoutIds(node));
        continue;
      }
      const place = placeOf(node);
      if (place === 'nowhere') continue;
      const element = {tag: node.tag, attributes: attributesOf(node), children: sortOut(node.children)};
      (place === 'tree' ? kept : page[place]).push(element);
    }
    return kept;
  };
  page.tree = sortOut(nodes);
  return page;
}

function placeOf({tag, attributes, children}: DomElement): keyof ComparablePage | 'nowhere' {
  if (tag === 'template' && Object.keys(attributes).every(name => /^(?:data-\w+|id)$/.test(name))) return 'nowhere';
  if (tag === 'input' && attributes['name']?.startsWith('$ACTION_')) return 'nowhere';
  if (tag === 'script' && isReactScript(String(children[0]))) return 'nowhere';
  if (tag === 'title' || tag === 'meta') return 'hoisted';
  // Flight adds preloads. The hints that a case gives are compared as calls.
  if (tag === 'link' && /preload|preconnect|dns-prefetch|expect/.test(attributes['rel'] ?? '')) return 'nowhere';
  return tag === 'link' || 'data-precedence' in attributes || (tag === 'script' && 'async' in attributes)
    ? 'resources'
    : 'tree';
}

function attributesOf({tag, attributes}: DomElement): Record<string, string> {
  const action = attributes['action'] ?? attributes['formaction'];
  const hasFunction = /^(?:form|button|input)$/.test(tag) && (action === '' || action?.startsWith('javascript:throw'));
  const isActions = (name: string, value: string): boolean =>
    Boolean(hasFunction) && (ACTION_ATTRIBUTE.test(name) || (name === 'name' && value.startsWith('$ACTION_')));
  return Object.fromEntries(
    Object.entries(attributes).flatMap(([name, value]) => (isActions(name, value) ? [] : [[name, withoutIds(value)]])),
  );
}

/** What a browser with no script would post for each button of each form. A post that names no server function has no fields. */
export function postsOf(nodes: DomNode[]): Field[][] {
  const within = (children: DomNode[]): DomElement[] =>
    children.flatMap(node => (typeof node === 'string' ? [] : [node, ...within(node.children)]));
  const fieldOf = ({attributes: {name, value = ''}}: DomElement): Field[] => (name ? [[name, value]] : []);
  return within(nodes)
    .filter(({tag}) => tag === 'form')
    .flatMap(form => {
      const controls = within(form.children);
      const buttons = controls.filter(
        ({tag, attributes}) => tag === 'button' && (attributes['type'] ?? 'submit') === 'submit',
      );
      return buttons.map(button =>
        button.attributes['formaction']
          ? []
          : controls.filter(control => control.tag === 'input' || control === button).flatMap(fieldOf),
      );
    })
    .map(fields => (fields.some(([name]) => /^\$ACTION_(?:REF|ID)_/.test(name)) ? fields : []));
}
