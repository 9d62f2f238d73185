import type {Case, Difference} from '../case/types.js';
import type {CheckSettings} from '../targets/types.js';
import type {Omission} from './prune/omissions.js';
import type {Bug} from './script/types.js';

/** What a target puts into the script of one finding. Modules are named by their path under dist/. */
export interface ScriptParts {
  /** The module whose export `reproduce` takes the `Bug`, and gives a text for each problem that it sees. */
  entry: string;
  /** Source text that stands in for a module, such as a list of all checks cut down to the one that fails. */
  replacements?: Record<string, string>;
  /** The code of this target that a script can do without, beside what all targets share. */
  omissions?: readonly Omission[];
  /** What to install beside React and jsdom, as `name@version` or a folder. */
  packages?: string[];
  /** What the target adds to the settings on top of the script, or changes in them. */
  bug?: Partial<Bug>;
}

export type Standalone = (
  bug: Bug,
  testCase: Case,
  settings: CheckSettings,
  difference: Difference,
) => Promise<ScriptParts>;
