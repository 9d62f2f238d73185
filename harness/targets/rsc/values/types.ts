/** The text of a primitive, `element`, or the place of an object's shot. A string's text is `"` and then the string. */
export type Part = string | number;

/** One object at one moment. What a promise or a stream gives is added when it comes. */
export interface Shot {
  kind: string;
  /** Equal for two shots of one object. */
  identity: number;
  /** Its bytes, its name, or how far a promise or a stream has come. */
  text?: string;
  /** For an iterable that is no array, and that arrives as one. */
  isIterable?: true;
  parts: [label: string, part: Part][];
}

/** A value as plain data. */
export interface Picture {
  root: Part;
  shots: Shot[];
}

export const ELEMENT = 'element';
/** Each can be read only once. */
export const ONE_SHOT_KINDS = ['iterator', 'stream', 'byte stream', 'async iterator'];
/** Their items come one by one, each in a row of its own. */
export const STREAM_KINDS = ['stream', 'byte stream', 'async iterator', 'async iterable'];

/** Flight refers to an object by the path to its first use. No path leads here, so what is here may be written twice. */
export function hasNoPath(owner: Shot, label: string): boolean {
  return label.includes(':') || owner.isIterable === true || STREAM_KINDS.includes(owner.kind);
}
