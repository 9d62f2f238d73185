import {inspect, types} from 'node:util';

/** A value's content, without what a compiler may change: identity, function names and error messages. */
export function show(value: unknown, ancestors: unknown[] = []): string {
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null)
    return inspect(value, {maxStringLength: null, breakLength: Infinity});
  if (ancestors.includes(value)) return 'cycle';
  if (types.isNativeError(value)) return value.name;
  const inner = (item: unknown): string => show(item, [...ancestors, value]);
  const element = value as {$$typeof?: symbol; type?: unknown; key?: unknown; props?: unknown};
  if (element.$$typeof) return `<${inner(element.type)} key=${inner(element.key)} ${inner(element.props)}>`;
  const items = types.isMap(value) || types.isSet(value) ? Array.from<unknown>(value).map(inner) : [];
  const fields = Reflect.ownKeys(value).map(key => `${String(key)}: ${inner(Reflect.get(value, key))}`);
  const isDense = Array.isArray(value) && fields.length === value.length + 1;
  return isDense
    ? `[${value.map(inner).join(', ')}]`
    : `${value.constructor?.name} {${[...items, ...fields].join(', ')}}`;
}
