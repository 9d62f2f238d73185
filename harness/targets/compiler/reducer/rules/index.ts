import type {File} from '@babel/types';
import {scopesOf} from '../../../../syntax/scope.js';
import {dependencyViolations} from './dependencies.js';
import {hookOrderViolations} from './hook-order.js';
import {keyViolations} from './keys.js';
import {endlessLoops} from './loops.js';
import {violationsInRun} from './run.js';

/** The Rules of React that a case breaks or may break, once per place. Modules that it imports are not read. */
export function violations(file: File): string[] {
  scopesOf(file);
  return [
    ...hookOrderViolations(file),
    ...dependencyViolations(file),
    ...keyViolations(file),
    ...endlessLoops(file),
    ...violationsInRun(file),
  ];
}
