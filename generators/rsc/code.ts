import {attribute, element, indent} from '../page/jsx.js';

export {literal} from '../page/jsx.js';

/** An element. Props and children are expressions. */
export function jsx(
  tag: string,
  props: Record<string, string | undefined> = {},
  children: readonly string[] = [],
): string {
  const attributes = Object.entries(props).flatMap(([name, value]) =>
    value === undefined ? [] : attribute(name, value),
  );
  return element(
    tag,
    attributes,
    children.map(child => (child.startsWith('<') ? child : `{${child}}`)),
  );
}

export function block(statements: readonly string[]): string {
  return statements.length === 0 ? '{}' : `{\n${indent(statements.join('\n'))}\n}`;
}

export function list(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

/** An arrow function that gives the value of `expression`. */
export function arrow(expression: string): string {
  return `() => ${expression.startsWith('{') ? `(${expression})` : expression}`;
}
