// A repair takes the trigger of one known bug out of a case. If the case then passes, that bug was its cause.
import type {File} from '@babel/types';
import {indexFile} from '../syntax/lookup.js';
import {forgetNodes} from '../syntax/tree.js';
import type {Repair} from './types.js';

export interface RepairDefinition<Trigger> extends Pick<Repair, 'name' | 'explains'> {
  /** The places that may set off the bug. Unless `singlePass` is set, it must find none in what `rewrite` leaves. */
  triggers(file: File): Trigger[];
  /** Changes the file in place. Returns `false` if it finds nothing to change there. */
  rewrite(trigger: Trigger, file: File): unknown;
  /** A rewrite may move or remove other triggers, so they are looked for again after each. */
  oneAtATime?: boolean;
  /** Looks for triggers only once. Otherwise the search is repeated until it finds none. */
  singlePass?: boolean;
}

/** Ends a repair whose rewrite keeps making new triggers. */
const MAX_PASSES = 200;

export function defineRepair<Trigger>(definition: RepairDefinition<Trigger>): Repair {
  const {name, explains, oneAtATime, singlePass} = definition;
  function apply(file: File): boolean {
    for (let pass = 0; pass < (singlePass ? 1 : MAX_PASSES); pass++) {
      // Most repairs find nothing, so they share one index until one of them changes the file.
      indexFile(file);
      const triggers = [...new Set(definition.triggers(file))].slice(0, oneAtATime ? 1 : undefined);
      const results = triggers.map(trigger => definition.rewrite(trigger, file));
      if (results.every(result => result === false)) return pass > 0;
      forgetNodes();
    }
    return true;
  }
  return {name, explains, apply};
}
