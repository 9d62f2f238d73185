import {letsTimePass, type FlightPlan} from '../plan.js';
import {bytesOfText} from '../values/bytes.js';
import type {Wire} from './types.js';

/** Into how many pieces `chunks` cuts one response. Past that, the pieces grow. */
const MAX_PIECES = 600;
/** How often the client may run between the pieces of one response. */
const MAX_PAUSES = 60;

export interface Piece {
  chunk: Uint8Array | string;
  /** Whether the client runs until it is idle before the next piece comes. */
  pauses: boolean;
}

/** What reaches the client during each step of a plan. */
export function piecesOf({writes}: Wire, {steps, modes}: FlightPlan, takesStrings: boolean): Piece[][] {
  const total = writes.flat().reduce((sum, {text}) => sum + text.length, 0);
  const isCut = steps.some(({kind}) => kind === 'chunks');
  const keepsStrings = takesStrings && modes.includes('keep strings') && !isCut;
  let length = Infinity;
  let count = 0;
  const pieces = steps.map((step, index) => {
    if (step.kind === 'chunks') length = Math.max(step.bytes, Math.ceil(total / MAX_PIECES));
    const chunks = letsTimePass(step) ? (writes[index] ?? []) : [];
    if (length === Infinity) {
      return chunks.map(({text, string}) => ({chunk: (keepsStrings && string) || bytesOfText(text), pauses: false}));
    }
    const text = chunks.map(chunk => chunk.text).join('');
    return Array.from({length: Math.ceil(text.length / length)}, (_, place) => {
      const piece = text.slice(place * length, (place + 1) * length);
      // A socket's chunks start anywhere in their buffers, which matters to a typed array.
      return {chunk: bytesOfText(piece, count++ % 4), pauses: piece.includes('\n')};
    });
  });
  // Development adds many rows. The last pauses are kept, since those rows mostly come first.
  const pausing = pieces.flat().filter(({pauses}) => pauses);
  for (const piece of pausing.slice(0, -MAX_PAUSES)) piece.pauses = false;
  return pieces;
}
