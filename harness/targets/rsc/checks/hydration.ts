import {visitsOf} from './expectations.js';
import {plainFailure} from './failures.js';
import type {Check} from './types.js';
import {viewFailure} from './views.js';

const ATTRIBUTE_MISMATCH = /A tree hydrated but some attributes/;

/** The HTML hydrates from the browser's Flight client, and ends as a direct render that hydrates its own. */
export const hydration: Check = {
  name: 'hydration',
  stage: 3,
  async run(scenario) {
    const visits = await visitsOf(scenario);
    if (!visits) return [];
    const [{hydrated: direct}, {hydrated: flight}] = visits;
    const failure = await viewFailure(scenario, 'the hydrated page', direct, flight);
    if (failure) return [failure];
    const [wasOff, isOff] = [direct, flight].map(({warnings}) =>
      warnings.some(format => ATTRIBUTE_MISMATCH.test(format)),
    );
    if (isOff && !wasOff) return [plainFailure("the hydrated page's attributes do not match the server's HTML")];
    if (flight.lost.length <= direct.lost.length) return [];
    return [
      plainFailure("the hydrated page loses the server's nodes", `the client replaced <${flight.lost.join('> <')}>`),
    ];
  },
};
