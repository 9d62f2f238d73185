import {mutation} from '../../builder/construct.js';
import {mutate} from '../../builder/regions.js';
import {tight} from '../../builder/text.js';

export const guardedMutation = mutation({
  name: 'guarded-mutation',
  core: true,
  branches: true,
  build(scope, target) {
    if (target.type.kind !== 'nullable' || !/^[\w$.[\]]+$/.test(target.code)) return undefined;
    const change = mutate(scope, {code: target.code, type: target.type.inner});
    return change && `${target.code} && ${tight(change)}`;
  },
});
