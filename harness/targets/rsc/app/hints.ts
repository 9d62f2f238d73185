import type {Registry} from '../../../execution/in-page/registry.js';
import type {Hint} from './types.js';

type Dispatcher = Record<string, (...args: unknown[]) => void>;

/** `prefetchDNS`, `preconnect`, `preload`, `preloadModule`, and `preinit` for a script, a style and a module. */
const CODES = ['D', 'C', 'L', 'm', 'X', 'S', 'M'];

/** Hears each resource hint on its way to the renderers that this registry has loaded so far. Without `onHint`, drops it. */
export function watchHints(registry: Pick<Registry, 'require'>, onHint?: (hint: Hint) => void): void {
  const reactDom = registry.require<Record<string, {d: Dispatcher}>>('react-dom');
  const internals = reactDom['__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE'] as {d: Dispatcher};
  const inner = internals.d;
  internals.d = {...inner};
  for (const code of CODES) {
    internals.d[code] = (...args) => {
      if (!onHint) return;
      onHint([code, ...args]);
      inner[code]?.(...args);
    };
  }
}
