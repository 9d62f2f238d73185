import path from 'node:path';
import type {AuditReport} from '../../harness/commands/audit/types.js';
import {annotation} from '../annotations.js';
import {sections} from '../markdown-text.js';
import {clip} from '../text.js';
import {causesOf, exampleOf, othersOf, titleOf, wayForward} from './causes.js';
import {gapsOf} from './gaps.js';
import {headlineOf} from './words.js';

const MAX_MESSAGE = 1000;

/** One for each cause, on the line of the function to blame. GitHub takes paths from the top of its `workspace`. */
export function auditAnnotations(report: AuditReport, workspace = '.'): string[] {
  const inWorkspace = (file: string): string => path.relative(workspace, file).replaceAll(path.sep, '/');
  return [
    ...causesOf(report).map(cause => {
      const [example] = cause.sightings;
      const {file, line} = cause.culprits[0] ?? {file: example.file, line: 1};
      const message = sections([
        clip(exampleOf(cause), MAX_MESSAGE),
        wayForward(cause),
        othersOf(cause),
        example.command,
      ]);
      return annotation('error', {file: inWorkspace(file), line: String(line), title: titleOf(cause)}, message);
    }),
    ...(report.fault === undefined ? [] : [annotation('error', {title: 'Lockstep'}, report.fault)]),
    ...gapsOf(report).map(({title, error, hint}) =>
      annotation('warning', {title}, sections([clip(error, MAX_MESSAGE), hint])),
    ),
    annotation('notice', {title: 'Lockstep audit'}, headlineOf(report)),
  ];
}
