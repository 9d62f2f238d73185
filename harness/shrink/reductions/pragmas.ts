import {readPragmas, withPragmas} from '../../case/pragmas.js';
import type {Pragmas} from '../../case/types.js';
import {reduction} from '../draft.js';

/** Drops the pragmas that change how a case runs. Those that record or expect something stay. */
export const pragmas = reduction('pragmas', function* (draft) {
  const current = readPragmas(draft.testCase);
  const changed = (change: Partial<Pragmas>): string => withPragmas(draft.source, {...current, ...change});
  const flags = Object.entries(current.fixture);
  if (flags.length > 1) yield changed({fixture: {}});
  for (const flag of flags) yield changed({fixture: Object.fromEntries(flags.filter(other => other !== flag))});
  if (current.strict) yield changed({strict: undefined});
  if (current.build) yield changed({build: undefined});
});
