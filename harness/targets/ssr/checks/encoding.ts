import {isUtf8} from 'node:buffer';
import {bytesOf} from '../server/server.js';
import {around} from './byte-diff.js';
import {type OutputName, recordingsOf} from './recordings.js';
import type {Check, Failure} from './types.js';

/** React writes into buffers of 2,048 bytes. When a multi-byte character does not fit and the whole buffer is sent anyway, its unused end shows as NULs before that character. */
// oxlint-disable-next-line no-control-regex
const PADDING = /\0[\u0080-\u07ff]|\0{1,2}[\u0800-\ud7ff\ue000-\uffff]|\0{1,3}[\ud800-\udbff]/g;

/** The bytes are valid UTF-8 without NUL. */
export const encoding: Check = {
  name: 'encoding',
  async run(scenario) {
    return (await recordingsOf(scenario)).flatMap(([name, recording]) => failuresOf(name, bytesOf(recording)));
  },
};

function failuresOf(name: OutputName, bytes: Buffer): Failure[] {
  const failures: Failure[] = [];
  if (!isUtf8(bytes)) failures.push(failureAt(firstInvalidByte(bytes), 'the bytes are not valid UTF-8', name, bytes));
  if (bytes.includes(0)) {
    const isPadding = !bytes.toString().replace(PADDING, '').includes('\0');
    const symptom = isPadding ? 'NUL bytes stand before a multi-byte character' : 'the bytes hold NUL';
    failures.push({...failureAt(bytes.indexOf(0), symptom, name, bytes), conclusive: isPadding});
  }
  return failures;
}

function firstInvalidByte(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString());
  const differs = bytes.findIndex((byte, index) => byte !== repaired[index]);
  return differs === -1 ? bytes.length - 1 : differs;
}

function failureAt(offset: number, symptom: string, name: OutputName, bytes: Buffer): Failure {
  const text = around(bytes.toString(), bytes.subarray(0, offset).toString().length);
  const hex = bytes
    .subarray(Math.max(0, offset - 4), offset + 6)
    .toString('hex')
    .replace(/..(?!$)/g, '$& ');
  return {
    symptom,
    message: `${symptom}, at byte ${offset} of the ${name} output`,
    detail: `at byte ${offset} of the ${name} output:\n+ ${text}\n+ ${hex}`,
    actual: text,
    evidence: `${name} ${hex}`,
  };
}
