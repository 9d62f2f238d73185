import type {Part, Picture, Shot} from './types.js';

/** Every part of a picture, once each. With `isEntry`, only those at or below a part for which it holds. */
export function partsOf({root, shots}: Picture, isEntry?: (owner: Shot, label: string) => boolean): (Shot | string)[] {
  const found = new Set<Shot | string>();
  const visited = new Set<string>();
  const pending: [Part, boolean][] = [[root, !isEntry]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, isInside] = next;
    const shot = typeof part === 'string' ? part : (shots[part] as Shot);
    if (isInside) found.add(shot);
    if (typeof shot === 'string' || visited.has(`${part} ${isInside}`)) continue;
    visited.add(`${part} ${isInside}`);
    for (const [label, inner] of shot.parts) pending.push([inner, isInside || Boolean(isEntry?.(shot, label))]);
  }
  return [...found];
}

/** The kind of a shot, or the text of a primitive. */
export function kindOfPart(part: Shot | string): string {
  return typeof part === 'string' ? part : part.kind;
}

/** Whether a promise, a stream or an iterator has not come to its end. */
export function isPending(part: Shot | string): boolean {
  return typeof part !== 'string' && part.text === 'pending' && /promise|stream|itera/.test(part.kind);
}

/** react-dom cannot put such a value in a form's fields, and leaves the form to wait for hydration. */
export function needsAFile(part: Shot | string): boolean {
  return typeof part !== 'string' && /Array|DataView|Blob|byte stream/.test(part.kind);
}
