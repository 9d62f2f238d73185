// The weakest evidence: a shrunk case looks like an entry. A finding that matches is not reported, so in doubt it does not.
import {parseCase} from '../case/parse.js';
import {TARGETS} from '../targets/index.js';
import {closelyAccountsFor, haveSameChange, signatureOf} from './signature.js';
import type {Suspect} from './types.js';

/** Whether a shrunk suspect is the bug that an entry shows. */
export async function matchesEntry(ofEntry: Suspect, shrunk: Suspect): Promise<boolean> {
  const [entry, found] = [await signatureOf(ofEntry), await signatureOf(shrunk)];
  const {commonFeatures = [], tellingSigns = [], details} = await TARGETS[shrunk.testCase.target].loadCauses();
  const isInBoth = (sign: string): boolean => entry.features.includes(sign) && found.features.includes(sign);
  if (entry.symptom === found.symptom && tellingSigns.some(isInBoth)) return true;
  if (!closelyAccountsFor(entry, found)) return false;
  if (haveSameChange(entry, found)) return true;

  const extras = found.features.filter(feature => !entry.features.includes(feature));
  // A case that cannot do without a rare feature, which the entry lacks, has another trigger.
  if (!entry.onlyCommon) return extras.every(feature => commonFeatures.includes(feature));

  // Many bugs need just these features, so the two must also agree in their details.
  const detailsOf = ({testCase}: Suspect): string => [...new Set(details?.(parseCase(testCase)))].sort().join();
  return extras.length === 0 && detailsOf(ofEntry) === detailsOf(shrunk);
}

/** Whether an entry could match once it is shrunk. Shrinking takes features away, and adds only common ones. */
export async function mayMatchOnceShrunk(ofEntry: Suspect, shrunk: Suspect): Promise<boolean> {
  const [entry, found] = [await signatureOf(ofEntry), await signatureOf(shrunk)];
  const {commonFeatures = []} = await TARGETS[shrunk.testCase.target].loadCauses();
  const reachable = [...entry.features, ...commonFeatures];
  return found.change !== undefined || found.features.every(feature => reachable.includes(feature));
}
