// The router of the pages folder.
import {type ComponentType, createElement, useMemo} from 'react';
import {currentUrl, useAddress} from './address.js';
import {router} from './navigation.js';

const ignore = (): void => {};

const singleton = {
  ...router,
  reload: ignore,
  beforePopState: ignore,
  events: {on: ignore, off: ignore, emit: ignore},
  isReady: true,
  isFallback: false,
  basePath: '',
};

export function useRouter(): object {
  const asPath = useAddress();
  return useMemo(() => {
    const {pathname, searchParams} = currentUrl();
    return {...singleton, asPath, pathname, route: pathname, query: Object.fromEntries(searchParams)};
  }, [asPath]);
}

export function withRouter(Inner: ComponentType<{router: object}>): ComponentType {
  return props => createElement(Inner, {...props, router: useRouter()});
}

export default singleton;
