// The components that several constructs are written with.
import type {TreeBuilder} from './builder.js';
import {block, jsx} from './code.js';
import {banning, type Place} from './place.js';

export const TAGS = ['div', 'section', 'span'];

/** One of a few client components that show their children. Each is a module of its own, and so arrives at its own time. */
export function panel(tree: TreeBuilder): string {
  return tree.client(tree.choices.pick(['Panel', 'Card', 'Frame']), '{children}', ['return <div>{children}</div>;']);
}

/** A client component that is given a value. */
export function receiver(tree: TreeBuilder, value: string): string {
  return jsx(panel(tree), {value});
}

export function counter(tree: TreeBuilder): string {
  const statements = [
    'const [count, setCount] = useState(0);',
    'return <button type="button" onClick={() => setCount(count + 1)}>{label}{count}</button>;',
  ];
  return tree.client('Counter', '{label}', statements, ['useState']);
}

export function suspense(tree: TreeBuilder, children: readonly string[], fallback = "'wait'"): string {
  return jsx(tree.module.imported('Suspense'), {fallback}, children);
}

/** The children, in an error boundary around a Suspense boundary. */
export function guarded(tree: TreeBuilder, children: readonly string[]): string {
  const members = [
    'state = {failed: false};',
    'static getDerivedStateFromError() {\n  return {failed: true};\n}',
    "render() {\n  return this.state.failed ? 'failed' : this.props.children;\n}",
  ];
  tree.module.declare('Catch', `class Catch extends ${tree.module.imported('Component')} ${block(members)}`);
  const guard = tree.client('Guard', '{children}', ['return <Catch>{children}</Catch>;']);
  return jsx(guard, {}, [suspense(tree, children)]);
}

/** The children, once a resource has come. */
export function later(tree: TreeBuilder, children: readonly string[], key = tree.resource()): string {
  tree.mark('data', 'waits');
  const name = tree.function(
    'Later',
    '{data, id, children}',
    ['await data.promise(id);', 'return children;'],
    'async function',
  );
  return jsx(name, {data: 'data', id: key}, children);
}

export interface ServerComponent {
  /** Its statements. They may use `data`, unless the place bans that. */
  body(): string[];
  head?: string;
  /** Gives what the component is rendered as, such as `memo(Inner)`. */
  wrap?(name: string): string;
  props?: Record<string, string | undefined>;
}

/** Declares a server component and gives its element. It gets the shared constants that it uses as props. */
export function serverComponent(
  tree: TreeBuilder,
  place: Place,
  {body, head, wrap, props = {}}: ServerComponent,
): string {
  const {statements, captured} = tree.inFunction(true, body);
  const usesData = !place.bans.includes('data') && statements.some(statement => /\bdata\b/.test(statement));
  const given = {
    ...props,
    ...Object.fromEntries([...(usesData ? ['data'] : []), ...captured].map(name => [name, name])),
  };
  const names = Object.keys(given).filter(name => name !== 'key');
  const name = tree.function(
    tree.module.unique('Server'),
    names.length > 0 ? `{${names.join(', ')}}` : '',
    statements,
    head,
  );
  return jsx(wrap ? tree.module.declare(`Wrapped${name}`, `const Wrapped${name} = ${wrap(name)};`) : name, given);
}

export function htmlText(tree: TreeBuilder, place: Place): string {
  return tree.text(banning(place, 'not html'));
}
