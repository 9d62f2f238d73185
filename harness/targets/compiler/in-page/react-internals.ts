import type * as React from 'react';

interface Dispatcher {
  useState: unknown;
  useEffect: unknown;
}

/** Under React 19's name, and React 18's. */
interface Internals {
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: {H: Dispatcher | null};
  __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?: {ReactCurrentDispatcher: {current: Dispatcher | null}};
}

const OWNER_STACK_COUNT = 'recentlyCreatedOwnerStacks';

/** Whether a function component is being called. */
export function isRendering(react: typeof React): boolean {
  const internals = react as Internals;
  const dispatcher =
    internals.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.H ??
    internals.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?.ReactCurrentDispatcher.current;
  // Outside a render, every hook is one function that throws.
  return dispatcher != null && dispatcher.useState !== dispatcher.useEffect;
}

/** A development build takes a stack trace for each element, up to a quota, for warnings that nobody reads here. */
export function skipOwnerStacks(react: typeof React): void {
  const internals = (react as Internals).__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
  if (internals && OWNER_STACK_COUNT in internals) {
    Object.defineProperty(internals, OWNER_STACK_COUNT, {get: () => Infinity, set() {}});
  }
}
