import type {Program} from './program.js';

const PROBE = `const probe = {
  describe(value) {
    return (this === probe ? 'attached ' : 'detached ') + value;
  },
};`;

/** An object whose method says whether it was called on it. */
export function receiverProbe(program: Program): string {
  return program.helper('probe', PROBE);
}
