import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {insertAt} from '../../../../shrink/edits.js';
import {isMember, propertyName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {nodesOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Change, Edit} from '../../../types.js';
import {componentOf, rendersOf} from '../fixture.js';

/** Each prop as all the renders write it. */
function propsByName(draft: Draft): Map<string, t.ObjectProperty[]> {
  const parameter = componentOf(draft.file)?.params[0];
  const taken = t.isObjectPattern(parameter) ? parameter.properties.flatMap(part => propertyName(part) ?? []) : [];
  const props = new Map<string, t.ObjectProperty[]>(taken.map(name => [name, []]));
  for (const property of rendersOf(draft.file).flatMap(render => render.properties)) {
    const name = propertyName(property);
    if (t.isObjectProperty(property) && name !== undefined) props.set(name, [...(props.get(name) ?? []), property]);
  }
  return props;
}

/** Drops the props that the code never names, from all renders at once. */
export const unusedProps = reduction('unused props', function* (draft) {
  const renders = new Set(rendersOf(draft.file).flatMap(render => nodesOf(render)));
  const named = new Set(draft.nodes.filter(node => !renders.has(node)).map(propertyName));
  const unused = [...propsByName(draft)].filter(([name]) => !named.has(name));
  yield {batch: unused.map(([, properties]) => properties.map(property => draft.remove(property))), likely: true};
});

/** Gives a prop the number of its render, or one value throughout. */
export const propValues = reduction('prop values', function* (draft) {
  const renders = rendersOf(draft.file);
  for (const [name, properties] of propsByName(draft)) {
    const key = t.isValidIdentifier(name, false) ? name : JSON.stringify(name);
    const valued = (value: (index: number) => number | null): Change =>
      renders.map((render, index) => {
        const property = properties.find(candidate => parentOf(candidate) === render);
        if (property) return draft.replace(property.value, String(value(index)));
        return insertAt(startOf(render) + 1, `${key}: ${value(index)}, `);
      });
    yield* [
      valued(() => 0),
      valued(index => index),
      valued(index => (index + 1) % 2),
      valued(() => 1),
      valued(() => null),
    ];
  }
});

/** `props.a` becomes `a`, taken in the parameter. */
export const propsParameter = reduction('props parameter', function* (draft) {
  const [parameter] = componentOf(draft.file)?.params ?? [];
  const uses = bindingOf(parameter)?.references.map(parentOf);
  if (!parameter || !uses) return;
  const names = new Map<string, string>();
  const parts: string[] = [];
  const edits = uses.map(use => {
    if (t.isVariableDeclarator(use) && t.isObjectPattern(use.id)) {
      parts.push(...use.id.properties.map(part => draft.text(part)));
      return draft.remove(parentOf(use) as t.Node);
    }
    const key = isMember(use) && !use.computed ? propertyName(use) : undefined;
    if (!use || key === undefined) return undefined;
    const isFree = t.isValidIdentifier(key) && !draft.bindings.some(binding => binding.name === key);
    if (!names.has(key)) names.set(key, isFree ? key : draft.freshName(key));
    return draft.replace(use, names.get(key) as string);
  });
  const isBare = startOf(parameter) === startOf(parentOf(parameter) as t.Node);
  const taking = (pattern: string): Edit => draft.replace(parameter, isBare ? `({${pattern}})` : `{${pattern}}`);
  // Where the props are used whole, one of them may do as well.
  if (!edits.every(edit => !!edit)) return yield [taking(draft.text(parameter))];
  const taken = [...names].map(([key, name]) => (key === name ? key : `${key}: ${name}`));
  yield [...edits, taking([...taken, ...parts].join(', '))];
});
