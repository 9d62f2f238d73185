import {visible} from '../../../execution/text.js';
import type {Failure} from './types.js';

const LEAD = 40;
const LENGTH = 100;

export interface Outputs {
  names: [string, string];
  texts: [string, string];
}

/** Shows the first byte at which two outputs part, and its surroundings. */
export function byteFailure(symptom: string, {names, texts}: Outputs): Failure {
  const [expected, actual] = texts;
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  let sameEnd = 0;
  const room = Math.min(expected.length, actual.length) - same;
  while (sameEnd < room && expected.at(-1 - sameEnd) === actual.at(-1 - sameEnd)) sameEnd++;
  const offset = Buffer.byteLength(expected.slice(0, same));
  const width = Math.max(...names.map(name => name.length));
  const [before, after] = [around(expected, same), around(actual, same)];
  return {
    symptom,
    message: `${symptom}, from byte ${offset}`,
    detail: `at byte ${offset}:\n- ${names[0].padEnd(width)}  ${before}\n+ ${names[1].padEnd(width)}  ${after}`,
    expected: before,
    actual: after,
    evidence: JSON.stringify(texts.map(text => text.slice(same, text.length - sameEnd))),
  };
}

export function around(text: string, index: number): string {
  const start = Math.max(0, index - LEAD);
  return (
    (start > 0 ? '...' : '') + visible(text.slice(start, start + LENGTH)) + (text.length > start + LENGTH ? '...' : '')
  );
}
