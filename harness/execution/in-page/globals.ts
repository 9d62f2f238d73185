/** Replaces properties, even those that the browser defines as getters. */
export function override(target: object, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(target, name, {value, writable: true, configurable: true});
  }
}

/** Reports an error as a browser does for a task that threw. */
export function reportUncaught(error: unknown): void {
  window.dispatchEvent(new ErrorEvent('error', {error, message: 'Uncaught error', cancelable: true}));
}
