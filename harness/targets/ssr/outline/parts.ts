import type * as t from '@babel/types';

/** A page as it would render, as far as its source tells: components are expanded, and both arms of a condition show. */
export type Part = ElementPart | TextPart | BoundaryPart | WaitPart | WrapperPart;

export interface ElementPart {
  kind: 'element';
  node: t.JSXElement;
  tag: string;
  /** Undefined stands for a value that the source does not spell out. */
  attributes: ReadonlyMap<string, string | undefined>;
  children: Part[];
}

export interface TextPart {
  kind: 'text';
  node: t.Node;
  value: string | undefined;
  children: [];
}

export interface BoundaryPart {
  kind: 'boundary';
  node: t.JSXElement;
  fallback: Part[];
  children: Part[];
}

/** What renders only once a resource has settled. */
export interface WaitPart {
  kind: 'wait';
  /** The element of the component that waits, or else the call. */
  node: t.Node;
  key: string | undefined;
  rejects: boolean;
  children: Part[];
}

/** Anything else that holds children: a component, `Activity`, a provider. */
export interface WrapperPart {
  kind: 'wrapper';
  node: t.JSXElement;
  /** React's name for it, or `component`. */
  name: string;
  children: Part[];
}

export interface Place {
  part: Part;
  /** Outermost first. A fallback lies beside its boundary, not in it. */
  ancestors: readonly Part[];
  /** The boundaries whose fallbacks hold it. */
  fallbackOf: readonly BoundaryPart[];
}

/** Every part, parents first. */
export function placesOf(
  parts: readonly Part[],
  above: Omit<Place, 'part'> = {ancestors: [], fallbackOf: []},
): Place[] {
  return parts.flatMap(part => [
    {part, ...above},
    ...placesOf(part.children, {...above, ancestors: [...above.ancestors, part]}),
    ...(part.kind === 'boundary' ? placesOf(part.fallback, {...above, fallbackOf: [...above.fallbackOf, part]}) : []),
  ]);
}

/** The elements and texts that no other element holds, fallbacks apart. */
export function topOf(parts: readonly Part[]): Part[] {
  return parts.flatMap(part => (part.kind === 'element' || part.kind === 'text' ? [part] : topOf(part.children)));
}

export function holds(parts: readonly Part[], test: (part: Part) => boolean): boolean {
  return placesOf(parts).some(({part}) => test(part));
}

export function isElement(part: Part | undefined, ...tags: string[]): part is ElementPart {
  return part?.kind === 'element' && (tags.length === 0 || tags.includes(part.tag));
}

export function isWait(part: Part): part is WaitPart {
  return part.kind === 'wait';
}

export function isBoundary(part: Part): part is BoundaryPart {
  return part.kind === 'boundary';
}

/** Near or past the 500 bytes from which React may outline a boundary. */
export function isLarge(parts: readonly Part[]): boolean {
  return bytesOf(parts) > 400;
}

/** About how many bytes of HTML they make. */
export function bytesOf(parts: readonly Part[]): number {
  return parts.reduce((total, part) => total + ownBytesOf(part) + bytesOf(part.children), 0);
}

export function ownBytesOf(part: Part): number {
  if (part.kind === 'text') return Buffer.byteLength(part.value ?? 'text');
  if (part.kind === 'boundary') return '<!--$--><!--/$-->'.length;
  if (part.kind !== 'element') return 0;
  const attributes = [...part.attributes].map(([name, value]) => ` ${name}="${value ?? 'text'}"`);
  return Buffer.byteLength(`<${part.tag}${attributes.join('')}></${part.tag}>`);
}
