import type {Build} from '../../../case/types.js';
import type {ModuleGraph} from '../../../execution/modules/types.js';

/** A page's code, as plain data that the server and the client each load afresh. */
export interface App {
  graph: ModuleGraph;
  build: Build;
  strict: boolean;
}

/** What the entry point declares. */
export interface Entry {
  keys: string[];
  /** The keys whose value is `{reject: message}`. */
  rejecting: string[];
  identifierPrefix: string;
  /** The address or text of each script that the options add, and that no client render has. */
  bootstrap: string[];
  /** The nonce that the options give to scripts. */
  scriptNonce?: string;
  /** The options hold a `formState`: the page answers the post of a form. */
  answersPost: boolean;
  /** With `onHeaders` among the options: how long the `Link` header may be. */
  maxHeadersLength?: number;
}
