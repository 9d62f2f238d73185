/** `:R1:` in React 19.0, `«R1»` in 19.1, and `_R_1_` since. A server component's have an S, and a prefix may come first. */
const USE_ID = /:[a-z-]*[RrS][0-9a-vH]*:|«[a-z-]*[RrS][0-9a-vH]*»|_[a-z-]*[RrS]_[0-9a-vH]*_/g;

/** Flight numbers `useId` by a counter of its own, and erases the components that a direct render counts. */
export function withoutIds(text: string): string {
  return text.replace(USE_ID, '(id)');
}
