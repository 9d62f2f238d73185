import type {Omission} from './prune/omissions.js';

/** Whether a case may run a loop, or a component that calls itself. */
export const HAS_LOOP = /\b(for|while)\b|check:hang/;

/** What a campaign needs of `harness/execution`, and a script that runs one case once does not. */
export const SHARED_OMISSIONS: readonly Omission[] = [
  // There is no Chromium.
  {replace: {chrome: 'undefined', closesChrome: 'undefined', 'browserHost()': 'undefined'}},
  // No page serves a second case, so none is kept, cleaned or checked for what a case left in it.
  {
    replace: {
      'watchGlobals()': '() => true',
      'keptFactories.get()': 'undefined',
      'keptFactories.clear()': 'undefined',
      'keptFactories.set()': 'undefined',
    },
  },
  // The parent process is told whose code runs, in case it has to end that.
  {replace: {'enter()': 'undefined'}},
  // These only save time, or count for `audit`.
  {replace: {'skipOwnerStacks()': 'undefined', 'listenToCounters()': 'undefined', 'takeCovered()': '[]'}},
  {replace: {'guardLoops()': '$0', 'limitLoops()': '{turns: 0, exceeded: false}'}, unless: HAS_LOOP},
  {replace: {'lowerNewSyntax()': '$0'}, unless: /\busing\b/},
  {replace: {'withImplicitReact()': '$0'}, unless: /\bReact\s*\./},
  {
    replace: {'goOffline()': 'undefined'},
    unless: /fetch|XMLHttpRequest|Socket|EventSource|sendBeacon|WebTransport|RTC/,
  },
  {
    replace: {'installEnvironment()': 'undefined', 'seedRandom()': 'undefined'},
    unless:
      /Date|random|Random|crypto|matchMedia|Observer|alert|confirm|prompt|open\(|print\(|fetch|XMLHttpRequest|Socket|EventSource|sendBeacon|WebTransport|RTC/,
  },
];
