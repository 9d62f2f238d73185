import {deflateRawSync, inflateRawSync} from 'node:zlib';
import type {PairsTried} from './types.js';

export function noPairs(total: number): PairsTried {
  return {total, tried: 0, which: pack(Buffer.alloc(Math.ceil(total / 8)))};
}

export function withPairs(pairs: PairsTried, numbers: readonly number[]): PairsTried {
  const bits = unpack(pairs.which);
  let {tried} = pairs;
  for (const number of numbers) {
    const [byte, mask] = [bits[number >> 3] ?? 0, 1 << (number & 7)];
    if (!(byte & mask)) tried++;
    bits[number >> 3] = byte | mask;
  }
  return {total: pairs.total, tried, which: pack(bits)};
}

/** What several runs tried between them. Undefined if they counted different pairs, as two releases may. */
export function unionOfPairs(all: readonly PairsTried[]): PairsTried | undefined {
  const [first, ...others] = all;
  if (!first || others.some(({total}) => total !== first.total)) return undefined;
  return others.reduce((union, {which}) => withPairs(union, numbersIn(unpack(which))), first);
}

function numbersIn(bits: Buffer): number[] {
  const numbers = Array.from({length: bits.length * 8}, (_, number) => number);
  return numbers.filter(number => (bits[number >> 3] ?? 0) & (1 << (number & 7)));
}

function pack(bits: Buffer): string {
  return deflateRawSync(bits, {level: 1}).toString('base64');
}

function unpack(text: string): Buffer {
  return inflateRawSync(Buffer.from(text, 'base64'));
}
