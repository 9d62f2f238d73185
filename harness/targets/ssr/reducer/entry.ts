import type {Change} from '../../types.js';
import {entryProperty, findEntryPoint} from '../../../case/parse.js';
import {printSchedule, readSchedule, type Schedule, type Step} from '../../../case/schedule.js';
import type {Draft} from '../../../shrink/draft.js';

export function scheduleOf(draft: Draft): Step[] {
  const entry = findEntryPoint(draft.file);
  return (entry && readSchedule(draft.testCase.path, entry)) ?? [];
}

/** The oracle tries a case without a schedule under many, so a reduction must not give it one. */
export function rescheduled(draft: Draft, schedule: Schedule): Change {
  const property = entryProperty(draft.file, 'schedule');
  return property ? [draft.replace(property.value, printSchedule(schedule))] : [];
}

export function withKeys(schedule: Schedule, rename: (key: string) => string): Step[] {
  return schedule.map(step => ('keys' in step ? {...step, keys: [...new Set(step.keys.map(rename))]} : step));
}
