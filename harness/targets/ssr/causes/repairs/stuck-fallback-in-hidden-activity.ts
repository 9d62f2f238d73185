import * as t from '@babel/types';
import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {attributeOf} from '../../outline/components.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {CONTENT_IS_MISSING, isStuck, pageRepair} from '../page-repair.js';

/**
 * A hidden `Activity` with a fallback that stays suspended waits for that fallback, and is not rendered again when the
 * content is ready. The repair drops the fallback.
 */
export const stuckFallbackInHiddenActivity = pageRepair({
  name: 'stuck-fallback-in-hidden-activity',
  symptoms: CONTENT_IS_MISSING,
  rewrite({part, ancestors}) {
    const isHidden = ancestors.some(
      above =>
        above.kind === 'wrapper' &&
        above.name === 'Activity' &&
        t.isStringLiteral(attributeOf(above.node, 'mode')?.value, {value: 'hidden'}),
    );
    return isBoundary(part) && isHidden && holds(part.fallback, isStuck) && dropAttributes(part.node, 'fallback');
  },
});
