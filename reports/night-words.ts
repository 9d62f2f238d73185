// The phrases of a run under `--since`, for all reports. None of them is escaped yet.
import type {BacklogEntry, Closed, Comparison} from '../harness/runs/types.js';
import {dayOf, plural, sharingPhrase, subjectsPhrase} from './words.js';

export const DISCOVERIES_EXPLAINED =
  'Real bugs that the corpus lacks. Nothing shows that they are new, so the run stays green.';
export const BACKLOG_EXPLAINED = 'The discoveries of earlier nights, the most ordinary code first.';

export function comparisonPhrase({targets, subjects, older}: Comparison): string {
  if (!older) return 'This is the first night: nothing counts as a regression, and the subjects are kept for the next.';
  const [before, now] = [older, subjects].map(({versions}) => subjectsPhrase(versions, targets));
  const isRebuilt = (['compiler', 'react'] as const).some(key => older[key].copy?.path !== subjects[key].copy?.path);
  return `Regressions are counted since ${before === now && isRebuilt ? 'another build of ' : ''}${before}.`;
}

export function seenPhrase({hits, nights, firstSeenOn}: BacklogEntry): string {
  return `${plural(hits, 'hit')} on ${plural(nights, 'night')} since ${dayOf(firstSeenOn)}`;
}

export function needsPhrase({shrunk, unusual}: BacklogEntry): string {
  return shrunk ? unusual.join(', ') || 'ordinary code' : 'not shrunk yet';
}

/** All that a list says of an entry beside its message. */
export function backlogPhrase(entry: BacklogEntry): string {
  const sharing = sharingPhrase(entry);
  return [entry.target, needsPhrase(entry), seenPhrase(entry), sharing && `shared with ${sharing}`]
    .filter(Boolean)
    .join('; ');
}

export function closedPhrase({id, regression, why, known}: Closed): string {
  const reasons: Record<Closed['why'], string> = {
    fixed: 'is fixed',
    known: `is now in the corpus, as ${known}`,
    'no longer applies': 'cannot be judged on these subjects, and is dropped',
    'no regression': 'fails on the older subjects too, and moves to the backlog',
  };
  return `${regression ? 'Regression' : 'Discovery'} ${id} ${reasons[why]}`;
}
