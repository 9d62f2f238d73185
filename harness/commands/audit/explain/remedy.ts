import {readText} from '../../../case/read.js';
import type {Repair} from '../../../targets/types.js';
import {applyRepairs} from '../../../triage/repairs.js';
import {withOptOuts} from './opt-out.js';
import type {Suspect} from './suspects.js';

/** Sources that stand in for the user's modules, by path. */
export type Overrides = Record<string, string>;

/** Changes to the user's code, made in memory only, that take differences away. */
export interface Remedy {
  /** Functions to leave uncompiled. */
  optOuts: Suspect[];
  /** Triggers of known compiler bugs to rewrite. Unlike an opt-out, this leaves the function's other differences to be found. */
  repairs: {file: string; repair: Repair}[];
}

export const NO_REMEDY: Remedy = {optOuts: [], repairs: []};

export function combined(...remedies: Partial<Remedy>[]): Remedy {
  return {
    optOuts: [...new Map(remedies.flatMap(({optOuts = []}) => optOuts).map(each => [each.id, each])).values()],
    repairs: remedies.flatMap(({repairs = []}) => repairs),
  };
}

export function overridesFor({optOuts, repairs}: Remedy): Overrides {
  const files = new Set([...optOuts, ...repairs].map(({file}) => file));
  const isIn = (file: string) => (change: {file: string}) => change.file === file;
  return Object.fromEntries(
    [...files].map(file => {
      const source = withOptOuts(
        readText(file),
        optOuts.filter(isIn(file)).map(({node}) => node),
      );
      const rewrites = repairs.filter(isIn(file)).map(({repair}) => repair);
      return [file, applyRepairs({path: file, source, target: 'compiler'}, rewrites).testCase.source];
    }),
  );
}
