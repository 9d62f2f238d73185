import {parseArgs} from 'node:util';

export const {values: flags, positionals: subjects} = parseArgs({
  allowPositionals: true,
  options: {
    runs: {type: 'string', default: '1000'},
    seed: {type: 'string', default: '1'},
    /** Also print what never ran: of the compiler's sections, or react-dom's builds, whose name holds this text. */
    missed: {type: 'string'},
  },
});
