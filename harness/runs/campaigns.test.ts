import {expect, test} from 'vitest';
import {aComparison, aFinding, aReport} from '../../reports/testing/fixtures.js';
import {closestCampaigns, isOfAnotherCampaign} from './campaigns.js';

const babel = {compiler: 'babel@1.0.0', react: '19.3.1'};
const oxc = {compiler: 'oxc@0.162.0', react: '19.3.1'};
const canary = {compiler: 'babel@1.0.0', react: '19.4.0-canary-aaaa-20260101'};
const merged = aReport({
  since: [
    aComparison(babel),
    aComparison(oxc),
    aComparison(babel, {targets: ['ssr']}),
    aComparison(canary, {targets: ['ssr']}),
  ],
});

test.each([
  ['compiler', {...oxc, compiler: 'oxc@0.163.0'}, oxc],
  ['compiler', {...babel, compiler: 'babel@1.1.0'}, babel],
  ['ssr', {...canary, react: '19.4.0-canary-bbbb-20260102'}, canary],
  ['ssr', {...oxc, react: '19.4.0'}, babel],
])('%s on %o continues %o', (target, versions, expected) => {
  expect(closestCampaigns(merged, {targets: [target], versions})).toMatchObject([
    {targets: [target], versions: expected},
  ]);
});

test("a port does not replay, and so close, Babel's regression", () => {
  const ofBabel = aFinding({subjects: babel});
  expect(isOfAnotherCampaign(merged, ofBabel, {targets: ['compiler'], versions: oxc})).toBe(true);
  expect(isOfAnotherCampaign(merged, ofBabel, {targets: ['compiler'], versions: babel})).toBe(false);
  expect(isOfAnotherCampaign(aReport({since: [aComparison(babel)]}), ofBabel, {targets: ['ssr'], versions: oxc})).toBe(
    false,
  );
});
