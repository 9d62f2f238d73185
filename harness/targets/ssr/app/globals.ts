import {watchGlobals} from '../../../execution/in-page/pristine.js';

/** Gives a function that tells whether a case has changed this realm's globals. */
export function watchRealm(): () => boolean {
  // React sets this while it builds a component stack, and puts back the value that it found, but not its absence.
  Reflect.set(Error, 'prepareStackTrace', Reflect.get(Error, 'prepareStackTrace'));
  return watchGlobals([]);
}
