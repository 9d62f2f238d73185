/** A value's text is cut here, since shared references can make it exponential. */
const MAX_LENGTH = 200_000;
const MAX_DEPTH = 200;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

type Fields = Record<PropertyKey, unknown>;

/** A value's content as text. It leaves out what a compiler may change: identity, function names and error messages. */
export function formatValue(value: unknown, skip?: (inner: object) => boolean): string {
  return new Formatter(skip).format(value);
}

/** The class of what was thrown. */
export function classOf(thrown: unknown): string {
  if (thrown === null) return 'null';
  if (typeof thrown !== 'object') return typeof thrown;
  // Toolchains tell shadowing names apart by a numbered suffix.
  return String(Object.getPrototypeOf(thrown)?.constructor?.name ?? 'Object').replace(/_?\d+$/, '');
}

class Formatter {
  private readonly ancestors: object[] = [];
  private length = 0;

  constructor(private readonly skip?: (value: object) => boolean) {}

  format(value: unknown): string {
    if (this.length > MAX_LENGTH || this.ancestors.length > MAX_DEPTH) return '...';
    if (typeof value !== 'object' || value === null) {
      const text = formatPrimitive(value);
      this.length += text.length;
      return text;
    }
    this.length += 2;
    const level = this.ancestors.lastIndexOf(value);
    if (level >= 0) return `[cycle ${this.ancestors.length - level} up]`;
    this.ancestors.push(value);
    try {
      if (this.skip?.(value)) return '...';
      return formatOpaque(value) ?? this.formatObject(value as Fields);
    } catch (error) {
      return `[throws ${classOf(error)}]`;
    } finally {
      this.ancestors.pop();
    }
  }

  private formatObject(value: Fields): string {
    if (typeof value['$$typeof'] === 'symbol') return this.formatReactValue(value);
    if (Array.isArray(value)) return this.formatArray(value);
    const prototype = Object.getPrototypeOf(value) as object | null;
    const fields = [...this.contentsOf(value), ...this.fieldsOf(value, Reflect.ownKeys(value))];
    if (prototype === Object.prototype) return `{${fields.join(', ')}}`;
    if (prototype && Object.hasOwn(prototype, 'constructor')) return `${classOf(value)} {${fields.join(', ')}}`;
    return `{${[`[prototype]: ${this.format(prototype)}`, ...fields].join(', ')}}`;
  }

  private formatArray(array: unknown[]): string {
    const parts: string[] = [];
    const keys = Reflect.ownKeys(array);
    let next = 0;
    // An array's own keys are its indexes in order, then `length`, then the rest.
    for (const key of keys.splice(0, keys.indexOf('length') + 1)) {
      const index = key === 'length' ? array.length : Number(key);
      if (index > next) parts.push(`<${index - next} empty>`);
      if (key !== 'length') parts.push(this.format(array[index]));
      next = index + 1;
    }
    return `[${[...parts, ...this.fieldsOf(array, keys)].join(', ')}]`;
  }

  private contentsOf(value: object): string[] {
    if (value instanceof Map) return Array.from(value, ([key, item]) => `${this.format(key)} => ${this.format(item)}`);
    if (value instanceof Set) return Array.from(value, item => this.format(item));
    const wraps = [Date, Number, String, Boolean].some(type => value instanceof type);
    return wraps ? [this.format(value.valueOf())] : [];
  }

  private fieldsOf(value: object, keys: (string | symbol)[]): string[] {
    return keys
      .filter(key => Object.prototype.propertyIsEnumerable.call(value, key))
      .map(
        key =>
          `${typeof key === 'string' && IDENTIFIER.test(key) ? key : formatPrimitive(key)}: ${this.fieldOf(value, key)}`,
      );
  }

  private fieldOf(value: object, key: PropertyKey): string {
    try {
      return this.format(Reflect.get(value, key));
    } catch (error) {
      return `[throws ${classOf(error)}]`;
    }
  }

  /** Elements by type, key and props. The rest of React's objects are its own business. */
  private formatReactValue(value: Fields): string {
    const {$$typeof: kind, type, key, props} = value;
    if (props === undefined) return `[${(kind as symbol).description}]`;
    const tag = typeof type === 'string' ? type : typeof type === 'symbol' ? type.description : 'Component';
    return `<${tag}${key === null ? '' : ` key=${this.format(key)}`} ${this.format(props)}>`;
  }
}

function formatPrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function formatOpaque(value: object): string | undefined {
  if (value === globalThis) return '[window]';
  if (value instanceof Node) return `[${value.nodeName.toLowerCase()} node]`;
  if (value instanceof Error || value instanceof Promise) return `[${classOf(value)}]`;
  if (value instanceof RegExp) return `${value}${value.lastIndex === 0 ? '' : ` at ${value.lastIndex}`}`;
  if (!(value instanceof Event || 'nativeEvent' in value)) return undefined;
  const {type, target} = value as {type: string; target?: {value?: unknown} | null};
  return `[${type} event${typeof target?.value === 'string' && target.value ? ` ${JSON.stringify(target.value)}` : ''}]`;
}
