import type {StepConstruct} from '../construct.js';

/** The client must render what never came. */
export const droppedConnection: StepConstruct = {
  name: 'dropped-connection',
  share: 0.08,
  apply(draft) {
    const last = draft.steps.findLastIndex(([kind]) => kind === 'settle');
    const afterPipe = draft.steps.findIndex(([kind]) => kind === 'pipe') + 1;
    if (last < afterPipe) return false;
    draft.steps.splice(draft.choices.integer(afterPipe, last), 0, ['disconnect']);
    return true;
  },
};
