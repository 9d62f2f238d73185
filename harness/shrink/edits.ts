import type {Change, Edit} from '../targets/types.js';

/**
 * Applies edits in one pass. An edit that lies inside another is dropped, and two deletions may overlap. Any other
 * overlap gives undefined.
 */
export function applyEdits(source: string, edits: Change): string | undefined {
  let result = '';
  let last: Edit = {start: 0, end: 0, text: ''};
  for (const edit of edits.toSorted(byPosition)) {
    if (edit.start < last.end) {
      if (edit.end <= last.end) continue;
      if (edit.text !== '' || last.text !== '') return undefined;
    }
    result += source.slice(last.end, Math.max(last.end, edit.start)) + edit.text;
    last = edit;
  }
  return result + source.slice(last.end);
}

function byPosition(a: Edit, b: Edit): number {
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end);
  return a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end;
}

export function insertAt(position: number, text: string): Edit {
  return {start: position, end: position, text};
}

/** The one edit that turns `before` into `after`. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shorter - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return {start, end: before.length - tail, text: after.slice(start, after.length - tail)};
}
