import type {Excuse} from '../browser/types.js';

/** Why some nodes may be left out of a comparison, as a run's statistics say it. */
export const WAIVERS: Record<Excuse['reason'] | 'failed' | 'no shell', string> = {
  failed: 'a boundary failed on the server, or was cut off',
  'no shell': 'the shell failed on the server',
  suppressed: 'an element has suppressHydrationWarning',
  'late options': 'a select got options after it had made its choice',
  'form state': 'a form has the state of a post, which no client render can have',
  'mounted late': 'a component with state was mounted with other props than in a client render',
  race: 'an event came while an update was on its way',
  'no counterpart': 'an event reached an element that a client render does not have then',
};
