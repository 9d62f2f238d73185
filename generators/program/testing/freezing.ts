const MUTATORS = ['add', 'set', 'delete', 'clear'];

/** Makes every later change to a value throw. Elements and refs are React's own, and are left alone. */
export function deepFreeze<T>(value: T): T {
  if (
    typeof value !== 'object' ||
    value === null ||
    '$$typeof' in value ||
    'current' in value ||
    Object.isFrozen(value)
  )
    return value;
  const isKeyed = value instanceof Map || value instanceof Set;
  if (isKeyed) for (const name of MUTATORS) Object.defineProperty(value, name, {value: refuse});
  Object.freeze(value);
  for (const part of isKeyed ? value.values() : Object.values(value)) deepFreeze(part);
  return value;
}

function refuse(): never {
  throw new TypeError('a frozen collection was changed');
}

/** A copy of a module whose functions, where `isGuarded` says so, freeze all that they take and give. */
export function freezing(module: object, isGuarded: (name: string) => boolean): object {
  const guard =
    (original: (...args: unknown[]) => unknown) =>
    (...args: unknown[]): unknown =>
      deepFreeze(original(...args.map(deepFreeze)));
  return Object.fromEntries(
    Object.entries(module).map(([name, value]) => [name, isGuarded(name) ? guard(value) : value]),
  );
}

/** React adds to the props object itself, so only its values are frozen. */
export function freezingProps(jsx: (type: unknown, props: object, key: unknown) => unknown): typeof jsx {
  return (type, props, key) => {
    Object.values(props).forEach(deepFreeze);
    return jsx(type, props, key);
  };
}
