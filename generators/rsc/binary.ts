import type {Choices} from '../choices.js';

const BYTES_PER_ITEM: Record<string, number> = {
  Int8Array: 1,
  Uint8Array: 1,
  Uint8ClampedArray: 1,
  Int16Array: 2,
  Uint16Array: 2,
  Int32Array: 4,
  Uint32Array: 4,
  Float32Array: 4,
  Float64Array: 8,
  BigInt64Array: 8,
  BigUint64Array: 8,
};

export const ARRAY_TYPES = Object.keys(BYTES_PER_ITEM);

/** Flight's buffers hold 1,024, 2,048 or 4,096 bytes, depending on the flavour and the release. */
export function byteCount(choices: Choices): number {
  return choices.chance(0.7)
    ? choices.integer(1, 24)
    : choices.pick([1024, 2048, 4096, 4096, 8192]) + choices.integer(-9, 9);
}

/** Its items differ, so that a shift shows, and its bytes include the colon and the newline that part Flight's rows. */
export function typedArray(choices: Choices, type = choices.pick(ARRAY_TYPES), bytes = byteCount(choices)): string {
  const item = `index * 48 + 10`;
  const length = Math.ceil(bytes / (BYTES_PER_ITEM[type] ?? 1));
  return `${type}.from({length: ${length}}, (_, index) => ${type.startsWith('Big') ? `BigInt(${item})` : `${item} + (index >> 4)`})`;
}
