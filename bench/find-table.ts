import {median} from './median.js';

/** The first finding of one campaign. */
export interface Hit {
  seconds: number;
  cases: number;
  lines: number;
}

export const HEADING = '| Subject | Found | Seconds | Cases | Lines |\n| --- | --- | --- | --- | --- |';

/** One row of medians. A campaign that found nothing counts as endless, so misses cannot improve a figure. */
export function row(name: string, hits: readonly (Hit | undefined)[]): string {
  const found = hits.filter(hit => hit !== undefined);
  const cell = (value: number, digits = 0): string => (Number.isFinite(value) ? value.toFixed(digits) : 'none');
  const cells = [
    name,
    `${found.length}/${hits.length}`,
    cell(median(hits.map(hit => hit?.seconds ?? Infinity)), 1),
    cell(median(hits.map(hit => hit?.cases ?? Infinity))),
    cell(median(found.map(hit => hit.lines))),
  ];
  return `| ${cells.join(' | ')} |`;
}
