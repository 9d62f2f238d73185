import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {diffChars, structuredPatch, type StructuredPatchHunk} from 'diff';
import {globSync} from 'tinyglobby';
import {hashOf} from '../../case/hash.js';

/** Each edit costs a check for every failing case, and a copy of the subject in every child. */
export const MAX_EDITS = 8;
/** A larger change may well hold several bugs, so it is no evidence that two cases share a cause. */
export const MAX_CHANGED_LINES = 40;
const MAX_CHANGED_CHARACTERS = 2000;
/** Ends the comparison of two files that have little in common. */
const MAX_LINES_PER_FILE = 1000;
/** Lines of context around a hunk. Two changes whose contexts touch become one hunk. */
const CONTEXT = 2;

const DECLARATION = /^( *)(?:export )?(?:(?:async )?function\*? |class |var |let |const )([\w$]+)/;

/** The folders of one package in two builds. */
export interface PackagePair {
  subject: string;
  control: string;
}

export interface Hunk {
  /** The subject's package folder. */
  directory: string;
  file: string;
  /** The declaration that holds it, and which of that one's hunks it is. */
  name: string;
  number: number;
  /** Turns the subject's text into the control's. */
  undo: StructuredPatchHunk;
}

/** One place in which two builds differ. React has it once in each of its bundles. */
export interface Edit {
  /** The function that holds it, and a hash of what changed. */
  id: string;
  hunks: Hunk[];
}

/** The small places in which a build differs from another. None when they differ all over. */
export function editsBetween(packages: readonly PackagePair[]): Edit[] {
  let edits: Hunk[][] = [];
  for (const {subject, control} of packages.filter(pair => pair.subject !== pair.control)) {
    for (const file of globSync('**/*.{js,cjs,mjs}', {cwd: control, ignore: '**/node_modules'}).sort()) {
      const hunks = hunksIn(file, {subject, control});
      if (!hunks) return [];
      for (const hunk of hunks) {
        const same = edits.filter(edit => edit.some(other => isSameEdit(hunk, other)));
        edits = [...edits.filter(edit => !same.includes(edit)), [...same.flat(), hunk]];
      }
      if (edits.length > MAX_EDITS) return [];
    }
  }
  return edits
    .filter(hunks => hunks.every(isSmall))
    .map(hunks => ({
      id: `${hunks[0]?.name}-${hashOf(hunks.map(hunk => hunk.number + textOf(hunk)).join(), 6)}`,
      hunks,
    }));
}

/** Nothing when the two files have little in common. */
function hunksIn(file: string, {subject, control}: PackagePair): Hunk[] | undefined {
  if (!existsSync(path.join(subject, file))) return [];
  const own = readFileSync(path.join(subject, file), 'utf8');
  const other = readFileSync(path.join(control, file), 'utf8');
  if (own === other) return [];
  const patch = structuredPatch(file, file, own, other, '', '', {context: CONTEXT, maxEditLength: MAX_LINES_PER_FILE});
  if (!patch || patch.hunks.length > MAX_EDITS) return undefined;
  const lines = own.split('\n');
  const names = patch.hunks.map(undo => declarationAround(lines, undo) ?? 'module');
  return patch.hunks.map((undo, index) => {
    const name = names[index] as string;
    return {directory: subject, file, name, number: index - names.indexOf(name), undo};
  });
}

/** Bundles lay out the same source in different ways, and in a different order. */
function isSameEdit(a: Hunk, b: Hunk): boolean {
  return a.file !== b.file && ((a.name === b.name && a.number === b.number) || textOf(a) === textOf(b));
}

function changedLinesOf({undo}: Hunk, marks = /^[-+]/): string[] {
  return undo.lines.filter(line => marks.test(line));
}

function textOf(hunk: Hunk): string {
  return changedLinesOf(hunk).join('').replace(/\s/g, '');
}

/** One line of minified code may hold any number of changes. */
function isSmall(hunk: Hunk): boolean {
  const [own = '', other = ''] = [/^-/, /^\+/].map(mark => changedLinesOf(hunk, mark).join(''));
  return (
    changedLinesOf(hunk).length <= MAX_CHANGED_LINES && !!diffChars(own, other, {maxEditLength: MAX_CHANGED_CHARACTERS})
  );
}

/** The last top-level declaration above a hunk. A development bundle indents all of its own. */
function declarationAround(
  lines: readonly string[],
  {oldStart, lines: shown}: StructuredPatchHunk,
): string | undefined {
  const above = lines.slice(0, oldStart + shown.findIndex(line => !line.startsWith(' ')));
  const declarations = above.flatMap(line => {
    const [, indent = '', name] = DECLARATION.exec(line) ?? [];
    return name === undefined ? [] : [{depth: indent.length, name}];
  });
  const top = declarations.reduce((least, {depth}) => Math.min(least, depth), Infinity);
  return declarations.findLast(({depth}) => depth === top)?.name;
}
