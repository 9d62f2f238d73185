import * as t from '@babel/types';

/** Turns `node` into `by` where it stands, whatever holds it. */
export function overwrite(node: t.Node, by: t.Node): true {
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, by);
  return true;
}

export function elementOf(tag: string, children: t.JSXElement['children'] = []): t.JSXElement {
  return t.jsxElement(
    t.jsxOpeningElement(t.jsxIdentifier(tag), []),
    t.jsxClosingElement(t.jsxIdentifier(tag)),
    children,
  );
}

export function fragmentOf(children: t.JSXElement['children'] = []): t.JSXFragment {
  return t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), children);
}

export function unwrap(element: t.JSXElement): true {
  return overwrite(element, fragmentOf(element.children));
}

export function retag({openingElement, closingElement}: t.JSXElement, tag: string): true {
  for (const part of [openingElement, closingElement]) if (part) part.name = t.jsxIdentifier(tag);
  return true;
}

/** False when it has none of them. */
export function dropAttributes({openingElement}: t.JSXElement, ...names: string[]): boolean {
  const before = openingElement.attributes.length;
  openingElement.attributes = openingElement.attributes.filter(
    attribute => !(t.isJSXAttribute(attribute) && names.some(name => t.isJSXIdentifier(attribute.name, {name}))),
  );
  return openingElement.attributes.length < before;
}
