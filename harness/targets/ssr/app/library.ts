import {librarySpecifiers, reactScripts} from '../../../execution/library.js';
import type {Script} from '../../../execution/script.js';
import type {ReactSubject} from '../../../subjects/types.js';
import type {App} from './types.js';

/** The modules of React that an app needs, beside these renderers. */
export function scriptsFor({graph, build}: App, react: ReactSubject, renderers: string[]): Script[] {
  return reactScripts(react, build, ['react', ...renderers, ...librarySpecifiers(graph)]);
}
