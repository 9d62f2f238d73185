import {visitsOf} from './expectations.js';
import {plainFailure} from './failures.js';
import type {Check} from './types.js';
import {viewsOf} from './views.js';

const KEY_WARNINGS: [RegExp, string][] = [
  [/should have a unique "key"/, 'a missing key'],
  [/two children with the same key/, 'two children with one key'],
];

/** Flight adds no warning about keys, on either server or in the browser. */
export const warnings: Check = {
  name: 'warnings',
  stage: 6,
  async run(scenario) {
    const {renders, plan} = scenario;
    // Flight also renders what never shows, so a direct render may be silent about a list that is to blame.
    const {lacksKey, repeatsKey} = await renders.inspection();
    if (renders.app.build === 'production' || lacksKey || repeatsKey) return [];
    const [direct, flight] = (await visitsOf(scenario)) ?? [];
    const own = [await renders.direct(), ...(direct ? viewsOf(direct) : [])];
    const through = [
      await renders.recording(plan),
      await renders.throughFlight(plan),
      ...(flight ? viewsOf(flight) : []),
    ];
    return KEY_WARNINGS.flatMap(([pattern, what]) => {
      const [was, is] = [own, through].map(sources =>
        sources.some(source => source.warnings.some(format => pattern.test(format))),
      );
      return is && !was ? [plainFailure(`Flight adds a warning of ${what}`)] : [];
    });
  },
};
