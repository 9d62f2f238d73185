// What an audit could not judge, grouped by cause. None of it is escaped yet.
import type {AuditReport, ComponentReport, FileCoverage} from '../../harness/commands/audit/types.js';
import {clip} from '../text.js';
import {plural, someOf} from '../words.js';
import {fullNameOf} from './causes.js';

const MAX_ERROR = 4000;
const NAMED_PLACES = 8;
const NAMED_FILES = 5;
const NAMED_RANGES = 6;

/** Components or tests that the same thing keeps from being judged. */
export interface Gap {
  /** Such as `3 components could not be rendered: Card, List, Row`. */
  title: string;
  /** Whole, as the first of them gave it. */
  error: string;
  hint?: string;
  /** Lines for lockstep.config.ts. */
  config?: string;
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** The error without what tells one component's from the next's. */
function gistOf({name, file, reason = ''}: ComponentReport): string {
  return reason
    .replaceAll(file, '')
    .split(/([\w$]+)/)
    .filter(word => word !== name)
    .join('')
    .replace(/\d+/g, '');
}

export function gapsOf({components, tests = []}: AuditReport): Gap[] {
  const failed = components.filter(({verdict, server}) => verdict === 'unrenderable' && !server);
  const invalid = tests.filter(({verdict}) => verdict === 'invalid');
  return [
    ...groupBy(failed, gistOf).map(rows => ({
      title: `${plural(rows.length, 'component')} could not be rendered: ${someOf(
        rows.map(({name}) => name),
        NAMED_PLACES,
      )}`,
      error: clip(rows[0].reason ?? '', MAX_ERROR),
      hint: rows[0].hint,
      config: rows[0].advice && `export default {\n  ${rows[0].advice}\n};`,
    })),
    ...groupBy(invalid, ({reason = ''}) => reason.split('\n', 1)[0] ?? '').map(rows => ({
      title: `${plural(rows.length, 'test')} could not be judged: ${someOf(
        rows.map(row => `"${fullNameOf(row)}" (${row.file})`),
        NAMED_FILES,
      )}`,
      error: clip(rows[0].reason ?? '', MAX_ERROR),
    })),
  ];
}

/** The files that have code which never ran, those with the most first. */
export function leastRun({files}: AuditReport): FileCoverage[] {
  return files.filter(({ran, total}) => ran < total).sort((a, b) => b.total - b.ran - (a.total - a.ran));
}

/** Such as `src/Queue.tsx: 4 of 10 ran; never lines 3-5, 14`. */
export function neverRanLines(report: AuditReport): string[] {
  const files = leastRun(report);
  const lines = files.slice(0, NAMED_FILES).map(({file, ran, total, neverRan}) => {
    const ranges = new Set(neverRan.map(({line, lastLine}) => (line === lastLine ? `${line}` : `${line}-${lastLine}`)));
    const where =
      ran === 0 || ranges.size === 0
        ? ''
        : `; not on ${ranges.size > 1 ? 'lines' : 'line'} ${someOf([...ranges], NAMED_RANGES)}`;
    return `${file}: ${ran} of ${total} ran${where}`;
  });
  return files.length > lines.length ? [...lines, `and ${plural(files.length - lines.length, 'more file')}`] : lines;
}

/** What was put around the components, and what they asked for in vain. */
export function surroundingsOf({components, wrapperFile}: AuditReport): string[] {
  const supplied = [...new Set(components.flatMap(row => row.supplied ?? []))];
  const unanswered = [...new Set(components.flatMap(row => row.unanswered ?? []))];
  const editable = wrapperFile ? ` To change that, edit a copy of ${wrapperFile} and name it with --wrapper.` : '';
  return [
    ...(supplied.length > 0 ? [`Supplied where needed: ${supplied.join(', ')}.${editable}`] : []),
    ...(unanswered.length > 0
      ? [
          `Nothing answered ${someOf(unanswered, NAMED_PLACES)}, so what follows an answer never ran. Answer with MSW handlers, or with \`answers\` in lockstep.config.ts.`,
        ]
      : []),
  ];
}
