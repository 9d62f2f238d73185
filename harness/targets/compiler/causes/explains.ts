import type {Difference} from '../../../case/types.js';
import {SYMPTOMS} from '../symptoms.js';
import type {Sign} from './signs.js';

type Explains = (difference: Difference) => boolean;

export function symptomIs(...names: (keyof typeof SYMPTOMS)[]): Explains {
  return ({symptom}) => names.some(name => SYMPTOMS[name] === symptom);
}

/** For a bug that can break the cache as well as the code around it, such as one name that hides another. */
export const anyBehaviour: Explains = ({symptom}) => Object.values<string>(SYMPTOMS).includes(symptom);

/** What only a memo cache can cause. */
export const badCache = symptomIs('staleCache', 'mutatedCache');

/** What still goes wrong when every cache misses. A wrong value can go on to cause any of it. */
export const wrongCode: Explains = difference => anyBehaviour(difference) && !badCache(difference);

/** The same, for a bug that loses no name, such as a wrong order. */
export const wrongResult: Explains = difference =>
  wrongCode(difference) && difference.symptom !== SYMPTOMS.referenceError;

/** Also asks that the compiled code show the bug's sign. */
export function withSign(sign: Sign, explains: Explains): Explains {
  return difference => explains(difference) && (difference.signs?.includes(sign) ?? false);
}

export function eitherOf(...tests: Explains[]): Explains {
  return difference => tests.some(test => test(difference));
}

export function checkIs(...checks: string[]): Explains {
  return ({check}) => checks.includes(check);
}
