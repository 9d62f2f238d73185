import type {Difference} from '../../../case/types.js';
import {SYMPTOMS} from '../symptoms.js';

type Explains = (difference: Difference) => boolean;

export function symptomIs(...names: (keyof typeof SYMPTOMS)[]): Explains {
  return ({symptom}) => names.some(name => SYMPTOMS[name] === symptom);
}

/** A wrong value can go on to cause anything that a program can do. */
export const anyBehaviour: Explains = ({symptom}) => Object.values<string>(SYMPTOMS).includes(symptom);

/** What only a memo cache can cause. */
export const badCache = symptomIs('staleCache', 'mutatedCache');

export function eitherOf(...tests: Explains[]): Explains {
  return difference => tests.some(test => test(difference));
}

export function checkIs(...checks: string[]): Explains {
  return ({check}) => checks.includes(check);
}
