import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {codeOf} from '../../case/errors.js';
import type {EditUndone, Subjects} from '../types.js';
import {editsBetween, type Hunk} from './find.js';
import {withoutEdit} from './undo.js';

/** Each small place in which the subjects differ from the control's, with a build in which it alone is undone. */
export function undoEachEdit(subjects: Subjects, control: Subjects): EditUndone[] {
  try {
    const edits = editsBetween([
      {subject: subjects.compiler.directory, control: control.compiler.directory},
      {subject: subjects.react.reactDirectory, control: control.react.reactDirectory},
      {subject: subjects.react.reactDomDirectory, control: control.react.reactDomDirectory},
      ...(subjects.react.flightDirectory && control.react.flightDirectory
        ? [{subject: subjects.react.flightDirectory, control: control.react.flightDirectory}]
        : []),
    ]);
    return edits.map(edit => {
      const scratch = mkdtempSync(path.join(tmpdir(), 'react-lockstep-edit-'));
      removeAtExit(scratch);
      return {id: edit.id, diff: diffOf(edit.hunks[0] as Hunk), subjects: withoutEdit(subjects, edit, scratch)};
    });
  } catch (error) {
    // Without room for the copies, findings are grouped by their other evidence.
    if (codeOf(error) === undefined) throw error;
    return [];
  }
}

const scratchFolders: string[] = [];

function removeAtExit(folder: string): void {
  if (scratchFolders.push(folder) > 1) return;
  process.once('exit', () => scratchFolders.forEach(each => rmSync(each, {recursive: true, force: true})));
}

/** From the control to the subject. */
function diffOf({file, undo}: Hunk): string {
  const reversed = undo.lines.map(line => `${line.replace(/^[-+]/, mark => (mark === '+' ? '-' : '+'))}\n`).join('');
  const oldFirst = reversed.replace(/((?:^\+[^\n]*\n)+)((?:^-[^\n]*\n)+)/gm, '$2$1');
  return `@@ ${file}:${undo.oldStart} @@\n${oldFirst.trimEnd()}`;
}
