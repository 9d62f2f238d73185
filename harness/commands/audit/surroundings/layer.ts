/** One element around a component: a provider, a router, or a parent of a part. Its code may hold references. */
export interface Layer {
  /** What reports call it. */
  label: string;
  type: string;
  /** Expressions by attribute. */
  attributes?: Record<string, string>;
  /** A page can have only one router, so this must not go inside a wrapper that may bring its own. */
  isRouter?: boolean;
}

/** JSX for `inner` inside the layers, of which the first is outermost. */
export function printLayers(layers: Layer[], inner: string): string {
  return layers.reduceRight((children, {type, attributes = {}}) => {
    const printed = Object.entries(attributes).map(([name, value]) =>
      value === 'true' ? ` ${name}` : ` ${name}={${value}}`,
    );
    return `<${type}${printed.join('')}>${children}</${type}>`;
  }, inner);
}
