import {useSyncExternalStore} from 'react';

const listeners = new Set<() => void>();
let address = '/';

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** An address as Next.js takes it. */
export type Href =
  string | {pathname?: string | null; query?: Record<string, string> | string | null; hash?: string | null};

export function hrefText(href: Href): string {
  if (typeof href !== 'object') return String(href);
  const search = String(new URLSearchParams(href.query ?? ''));
  return `${href.pathname ?? ''}${search && `?${search}`}${href.hash ?? ''}`;
}

export function currentUrl(): URL {
  return new URL(address, location.origin);
}

/** Changes the address that hooks report. The same components stay on the page. */
export function navigate(href: Href): void {
  const {pathname, search} = new URL(hrefText(href), currentUrl());
  address = pathname + search;
  history.replaceState(null, '', address);
  for (const listener of listeners) listener();
}

export function useAddress(): string {
  return useSyncExternalStore(subscribe, () => address);
}
