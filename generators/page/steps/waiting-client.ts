import type {StepConstruct} from '../construct.js';
import {LIVELY} from '../lively.js';
import {lateClientData} from './late-client-data.js';

/** On a page that changes, the client mostly lacks data at first, so that updates meet boundaries that cannot hydrate. */
export const waitingClient: StepConstruct = {
  name: 'waiting-client',
  needs: LIVELY,
  share: 0.4,
  apply: draft => draft.controls.size > 0 && lateClientData.apply(draft),
};
