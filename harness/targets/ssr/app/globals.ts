/**
 * React sets `Error.prepareStackTrace` while it builds a component stack, and then assigns the old value, which leaves
 * the property defined. Call this before watching the globals, or that would count as a case's change to them.
 */
export function defineStackTraceHook(): void {
  Reflect.set(Error, 'prepareStackTrace', Reflect.get(Error, 'prepareStackTrace'));
}
