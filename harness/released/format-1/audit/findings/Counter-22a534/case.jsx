// @lockstep 1 @recorded {"compiler":"babel@1.0.0","react":"19.3.1","dom":"jsdom"}
import {Counter} from '../../../src/Counter.jsx';

export const FIXTURE_ENTRYPOINT = {
  fn: Counter,
  isComponent: true,
  params: [],
  sequentialRenders: [{label: 'fig'}, {label: 'fig'}],
  events: [[], []],
};
