import type {Omission} from '../../../standalone/prune/omissions.js';
import {BY_MARKUP} from '../../ssr/standalone/omissions.js';

const CHECKS_WITHOUT_BROWSER = ['protocol', 'value', 'identity', 'html'];

const FOR_EVERY_FINDING: Omission[] = [
  // The fuzzer has already made sure that the case is sound, and keeps no statistics of a script.
  {replace: {'requireSoundTree()': 'undefined', 'waivers.add()': 'undefined'}},
  {in: /rsc\/differences/, drop: ['fingerprint']},
  {in: /rsc\/renders/, drop: ['close']},
];

export function omissionsFor(check: string): Omission[] {
  const browser = CHECKS_WITHOUT_BROWSER.includes(check)
    ? [{replace: {'new FlightBrowser()': 'undefined'}}]
    : BY_MARKUP;
  return [...FOR_EVERY_FINDING, ...browser];
}
