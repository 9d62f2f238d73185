import type {Step} from '../../case/schedule.js';
import type {Build, Json} from '../../case/types.js';

/** What the top of a script says about its finding. */
export interface Bug {
  check: string;
  message: string;
  file: string;
  source: string;
  build: Build;
  strict: boolean;
  compilerOptions?: Record<string, Json>;
  schedule?: Step[];
}

/** Gives an ES module with JSX and TypeScript lowered. Without options, the compiler is off. */
export type Transform = (source: string, file: string, compilerOptions?: Record<string, Json>) => string;

export type Require = <T>(specifier: string) => T;
