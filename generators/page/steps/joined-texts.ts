import type {StepConstruct} from '../construct.js';

/** A script joins adjacent texts before the page hydrates. Late segments leave them apart, which hides a missing separator. */
export const joinedTexts: StepConstruct = {
  name: 'joined-texts',
  share: 0.08,
  apply(draft) {
    draft.steps.splice(
      draft.steps.findIndex(([kind]) => kind === 'hydrate'),
      0,
      ['normalize'],
    );
    return true;
  },
};
