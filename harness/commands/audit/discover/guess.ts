import {BOOLEAN, type Shape} from '../shape.js';

/** Stands for a type parameter with no bounds, and for the items of a list with no type. */
export const ANY_ITEM: Shape = {
  kind: 'object',
  fields: [
    {name: 'id', shape: {kind: 'number'}, optional: false},
    {name: 'name', shape: {kind: 'string'}, optional: false},
  ],
};

const BY_NAME: [RegExp, Shape][] = [
  [/^children$/, {kind: 'node'}],
  [/^(?:on|handle|set)[A-Z]/, {kind: 'callback'}],
  [/^(?:render|get|format)[A-Z]/, {kind: 'callback', result: {kind: 'string'}}],
  [/^(?:is|has|show|can|should|hide)[A-Z]|^(?:open|disabled|checked|active|visible|loading)$/, BOOLEAN],
  [/(?:count|index|total|size|width|height|page|amount|price|step|max|min)$/i, {kind: 'number'}],
  [/(?<![su])s$|list$/i, {kind: 'array', item: ANY_ITEM}],
];

/** What a value with no type probably is, going by its name. */
export function guessShape(name: string): Shape {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? {kind: 'string'};
}
