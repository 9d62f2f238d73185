import {useMemo} from 'react';
import {currentUrl, type Href, hrefText, navigate, useAddress} from './address.js';

/** No route is matched, so every segment that a page asks for is there. */
const PARAMS = new Proxy<Record<string, string>>(
  {},
  {
    get: (plain, name) =>
      typeof name === 'string' && !(name in plain) && !/^(?:then|toJSON)$/.test(name) ? '1' : Reflect.get(plain, name),
  },
);
const SEGMENTS: string[] = [];

const ignore = (): void => {};
const go = async (href: Href): Promise<boolean> => {
  if (hrefText(href) !== currentUrl().pathname + currentUrl().search) console.log('navigate', hrefText(href));
  navigate(href);
  return true;
};

export const router = {
  push: go,
  replace: go,
  back: ignore,
  forward: ignore,
  refresh: ignore,
  prefetch: async (): Promise<void> => {},
};

export const useRouter = (): typeof router => router;

export function usePathname(): string {
  return useAddress().replace(/\?.*/, '');
}

export function useSearchParams(): URLSearchParams {
  const search = useAddress().replace(/^[^?]*/, '');
  return useMemo(() => new URLSearchParams(search), [search]);
}

export const useParams = (): object => PARAMS;
export const useSelectedLayoutSegment = (): null => null;
export const useSelectedLayoutSegments = (): string[] => SEGMENTS;
export const useServerInsertedHTML = ignore;
export const unstable_rethrow = ignore;
export const ReadonlyURLSearchParams = URLSearchParams;
export const RedirectType = {push: 'push', replace: 'replace'};

export function redirect(href: string): never {
  throw new Error(`it redirects to ${href}`);
}

export function notFound(): never {
  throw new Error('it calls notFound()');
}

export {redirect as permanentRedirect, notFound as forbidden, notFound as unauthorized};
