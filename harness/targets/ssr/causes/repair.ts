import * as t from '@babel/types';
import type {Repair} from '../../types.js';
import {ownNodesOf, renderFunctionOf} from '../outline/components.js';
import {outlineOf} from '../outline/outline.js';
import {type Part, type Place, placesOf} from '../outline/parts.js';

export interface PageRepair {
  name: string;
  /** The symptoms that this trigger can give. */
  symptoms: RegExp;
  /** Changes the source of one part, if that is the trigger, and says whether it was. */
  mend(place: Place, page: readonly Place[], file: t.File): boolean;
}

export function pageRepair({name, symptoms, mend}: PageRepair): Repair {
  return {
    name,
    explains: ({symptom}) => symptoms.test(symptom),
    apply(file) {
      const page = placesOf(outlineOf(file));
      // A component that is used twice gives two parts with one source.
      const mended = new Set<t.Node>();
      for (const place of page)
        if (!mended.has(place.part.node) && mend(place, page, file)) mended.add(place.part.node);
      return mended.size > 0;
    },
  };
}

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

/** A component that throws something of its own making, such as a promise that never settles. */
export function isStuck(part: Part): boolean {
  const owner = part.kind === 'wrapper' ? renderFunctionOf(part.node.openingElement.name) : undefined;
  return owner !== undefined && ownNodesOf(owner).some(node => t.isThrowStatement(node));
}

export function maySuspend(part: Part): boolean {
  return part.kind === 'wait' || isStuck(part);
}

export function waitsInShell({part, ancestors}: Place): boolean {
  return part.kind === 'wait' && !ancestors.some(ancestor => ancestor.kind === 'boundary');
}
