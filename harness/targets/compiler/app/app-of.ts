import {readPragmas} from '../../../case/pragmas.js';
import type {App} from '../../../execution/app/types.js';
import type {CheckRequest} from '../../types.js';

/** The app that a case runs in. A case that was saved without one keeps its frozen `Date` and its empty environment. */
export function appOf({testCase, settings: {app}}: CheckRequest): App | undefined {
  if (!app) return undefined;
  const {recorded, fails} = readPragmas(testCase);
  const wasSaved = recorded !== undefined || fails.length > 0;
  return wasSaved && recorded?.app === undefined ? undefined : app;
}
