import type {OptionConstruct} from '../construct.js';

/** Past this many bytes, React sends a boundary apart from its parent even when it is ready. */
export const chunkSize: OptionConstruct = {
  name: 'chunk-size',
  share: 0.3,
  write: choices => `progressiveChunkSize: ${choices.pick([0, 1, 64, 600, 2000])}`,
};
