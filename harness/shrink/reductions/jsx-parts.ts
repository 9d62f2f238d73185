import {reduction} from '../draft.js';
import {byDepth} from '../removal.js';
import {isBlankText} from '../../syntax/names.js';
import {keyOf} from '../../syntax/tree.js';

/** Drops children and attributes. */
export const jsxParts = reduction('JSX parts', function* (draft) {
  const parts = draft.nodes.filter(
    node => ['children', 'attributes'].includes(keyOf(node) ?? '') && !isBlankText(node),
  );
  for (const level of byDepth(parts)) yield {batch: level.map(node => [draft.remove(node)])};
});
