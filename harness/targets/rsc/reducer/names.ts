import {reduction} from '../../../shrink/draft.js';
import {canonicalNames} from '../../../shrink/rename.js';
import {startOf} from '../../../syntax/tree.js';
import type {Batch} from '../../types.js';
import {markedFunctions} from '../app/directives.js';
import {rescheduled, scheduleOf} from './steps.js';

/** Gives the canonical names, to the modules in the schedule too. */
export const moduleNames = reduction('module names', function* (draft) {
  const edits = [...canonicalNames.candidates(draft.testCase, draft.file)].flatMap(each =>
    (each as Batch).batch.flat(),
  );
  const names = new Map(
    markedFunctions(draft.file).map(({name, node}) => [
      name,
      edits.find(({start}) => node.id && start === startOf(node.id))?.text,
    ]),
  );
  const schedule = scheduleOf(draft).map(step =>
    step.kind === 'load' ? {...step, names: step.names.map(name => names.get(name) ?? name)} : step,
  );
  if (schedule.some(({kind}) => kind === 'load')) yield [...edits, ...rescheduled(draft, schedule)];
});
