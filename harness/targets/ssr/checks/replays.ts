import type {Action, Interaction, Replay} from '../browser/types.js';
import {MAX_REPLAYS} from '../limits.js';

/** One account of what a page's handlers heard. `sources` holds the interaction that each action repeats. */
export interface Account {
  replay: Replay;
  sources: Interaction[];
}

type Manner = 'heard' | 'missed' | 'silent' | 'replayed';

/** Every account that React's promises allow, likeliest first. */
export function accountsOf(interactions: Interaction[], isTabHidden: boolean): Account[] {
  const choices = interactions.reduce<Manner[][]>(
    (lists, interaction) => mannersOf(interaction).flatMap(manner => lists.map(list => [...list, manner])),
    [[]],
  );
  // A replayed event reaches its handler once its element has hydrated, which may be after later events.
  const byTurn = (a: Interaction, b: Interaction): number =>
    a.turn - b.turn || Number(b.heard === 'later') - Number(a.heard === 'later');
  const orders = [interactions.toSorted(byTurn), interactions];
  const accounts = choices.flatMap(manners =>
    orders.flatMap(order => {
      const mannerOf = (interaction: Interaction): Manner => manners[interactions.indexOf(interaction)] ?? 'heard';
      return [false, true].map(hurries => accountOf(order, mannerOf, hurries));
    }),
  );
  // A page's own animation frames may or may not have come before the tab was hidden.
  const hidden = isTabHidden
    ? accounts.map(account => ({...account, replay: {...account.replay, hidesTab: true}}))
    : [];
  const distinct = new Map([...accounts, ...hidden].map(account => [JSON.stringify(account.replay), account]));
  return [...distinct.values()].slice(0, MAX_REPLAYS);
}

/** The likeliest account, changed so that React heard or missed some of the interactions whatever it owed. */
export function accountWith(
  interactions: Interaction[],
  manner: Manner,
  applies: (each: Interaction) => boolean,
): Account {
  return accountOf(interactions, each => (applies(each) ? manner : (mannersOf(each)[0] as Manner)), false);
}

export function isEntry({kind}: Interaction): boolean {
  return kind === 'type' || kind === 'toggle';
}

function mannersOf(interaction: Interaction): Manner[] {
  const {kind, heard, isControlled} = interaction;
  if (heard === 'at once') return ['heard'];
  if (heard === 'later') return kind === 'submit' ? ['replayed', 'heard'] : ['heard'];
  if (!isEntry(interaction)) return ['missed', 'heard'];
  // What the user entered stays in a field whether or not React heard of it. A controlled field is judged apart.
  return isControlled ? ['silent', 'missed', 'heard'] : ['silent', 'heard'];
}

function accountOf(order: Interaction[], mannerOf: (each: Interaction) => Manner, hurries: boolean): Account {
  const sources = order.filter(interaction => mannerOf(interaction) !== 'missed');
  const actions = sources.map((interaction): Action => {
    const {kind, path, submitter, text, transition, racing, heard} = interaction;
    const manner = mannerOf(interaction);
    return {
      kind,
      path,
      submitter,
      text,
      transition,
      manner: manner === 'silent' || manner === 'replayed' ? manner : undefined,
      hurried: (hurries && (racing !== undefined || heard === 'later')) || undefined,
    };
  });
  return {replay: {actions}, sources};
}
