import type {Case, Pragmas} from '../case/types.js';

export interface CorpusEntry {
  /** The file's name without its extension. */
  name: string;
  /** The name of its bug: that of the entry which its `@cause` names, or else its own. */
  cause: string;
  file: string;
  /** What its leading comment says. */
  description: string;
  testCase: Case;
  pragmas: Pragmas;
  /** It came with the package, so it is never written to. */
  shipped: boolean;
}
