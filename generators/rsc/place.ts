/** What a value or a node is or holds, as far as that limits where it may stand. */
export type Trait =
  /** An element. */
  | 'element'
  /** A stream or an iterator, which can be read only once. */
  | 'one-shot'
  /** An async iterable or a stream, whose items come in rows of their own. */
  | 'stream'
  /** What the server can send and the client cannot, such as a symbol. */
  | 'server only'
  /** What the client can send only as a temporary reference. */
  | 'temporary'
  /** It reads `data`, which only server components have. */
  | 'data'
  /** A promise or a stream that fails. */
  | 'fails'
  /** An element that throws, and so needs a boundary. */
  | 'throws'
  /** An element that renders `undefined`. */
  | 'empty'
  | 'cycle'
  /** Text that HTML cannot carry. */
  | 'not html'
  /** It suspends where it is rendered. */
  | 'waits';

/** Where a piece is written. */
export interface Place {
  depth: number;
  bans: readonly Trait[];
  /** Flight may write an object here a second time, so nothing that is shared here may be read only once. */
  mayCopy?: boolean;
}

export const ROOT: Place = {depth: 0, bans: ['throws', 'temporary']};
/** What a client cannot send to a server function. */
export const NOT_IN_A_REPLY: Trait[] = ['element', 'server only', 'fails'];

export function banning(place: Place, ...traits: Trait[]): Place {
  return {...place, bans: [...place.bans, ...traits]};
}

export function allowing(place: Place, ...traits: Trait[]): Place {
  return {...place, bans: place.bans.filter(trait => !traits.includes(trait))};
}

/** Inside a stream, or under a key with a colon: Flight has no path that leads there. */
export function pathless(place: Place): Place {
  return {...banning(place, 'temporary'), mayCopy: true};
}
