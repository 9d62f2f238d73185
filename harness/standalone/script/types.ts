import type {Step} from '../../case/schedule.js';
import type {Build, Json} from '../../case/types.js';

/** What the top of a script says about its finding. */
export interface Bug {
  check: string;
  message: string;
  symptom: string;
  file: string;
  source: string;
  build: Build;
  strict: boolean;
  compilerOptions?: Record<string, Json>;
  schedule?: Step[];
  /** Settings that only the finding's target knows. */
  own?: object;
}
