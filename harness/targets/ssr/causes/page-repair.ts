import * as t from '@babel/types';
import {ownNodesOf} from '../../../syntax/tree.js';
import {defineRepair} from '../../repair.js';
import type {Repair} from '../../types.js';
import {renderFunctionOf} from '../outline/components.js';
import {outlineOf} from '../outline/outline.js';
import {type Part, type Place, placesOf} from '../outline/parts.js';

/** The symptoms of content that never shows. It may have held nothing but a portal or a hoisted tag. */
export const CONTENT_IS_MISSING = /other (nodes|portals|hoisted tags|titles|resources) than a client render/;

export interface PageRepair {
  name: string;
  /** The symptoms that this trigger can give. */
  symptoms: RegExp;
  /** Changes the source of one part, if that is the trigger, and says whether it was. */
  rewrite(place: Place, page: readonly Place[], file: t.File): boolean;
}

/** A repair that offers each part of the page to `rewrite`, once. */
export function pageRepair({name, symptoms, rewrite}: PageRepair): Repair {
  return defineRepair({
    name,
    // React keeps quiet about a mismatch when an error boundary catches something in the same render.
    explains: ({symptom}) =>
      [symptom, symptom.replace(/loses the server's nodes$/, 'hydrates with a mismatch')].some(each =>
        symptoms.test(each),
      ),
    singlePass: true,
    triggers(file) {
      const page = placesOf(outlineOf(file));
      // A component that is used twice gives two parts with one source, which must be rewritten only once.
      const done = new Set<t.Node>();
      return page.map(place => ({place, page, done}));
    },
    rewrite: ({place, page, done}, file) =>
      !done.has(place.part.node) && rewrite(place, page, file) && done.add(place.part.node),
  });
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
