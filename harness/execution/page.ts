import type {Page} from './types.js';

export {bundleScript, type Script} from './script.js';
export {PageLost, type Page} from './types.js';

/** A blank page: in Chromium when `chrome` names its executable, else in jsdom. */
export async function openPage(chrome?: string): Promise<Page> {
  if (chrome === undefined) return new (await import('./jsdom.js')).JsdomPage();
  return (await import('./chromium.js')).ChromiumPage.open(chrome);
}
