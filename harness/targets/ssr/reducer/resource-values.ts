import * as t from '@babel/types';
import {reduction} from '../../../shrink/draft.js';
import {resourcesOf} from '../outline/resources.js';

/** Makes each resource a letter, or at least a shorter string. */
export const resourceValues = reduction('resource values', function* (draft) {
  const resources = resourcesOf(draft.file);
  const isPlain = (node: t.Node): boolean => t.isStringLiteral(node) && node.value.length <= 1 && node.value <= 'a';
  const rejections = resources.filter(({rejects}) => rejects).map(({property}) => property.value);
  yield {batch: rejections.map(node => [draft.replace(node, "'a'")])};
  const values = resources.map(({value}) => value).filter(value => !isPlain(value));
  yield {batch: values.map(node => [draft.replace(node, "'a'")]), likely: true};
  for (const node of values) {
    const characters = t.isStringLiteral(node) ? [...node.value] : [];
    const half = characters.length >> 1;
    const parts = [characters.slice(0, half), characters.slice(half), characters.slice(1), characters.slice(0, -1)];
    const texts = half === 0 ? [] : [...parts.map(part => part.join('')), `${characters[0]}a`];
    for (const text of ['b', ...new Set(texts)]) yield [draft.replace(node, JSON.stringify(text))];
  }
});
