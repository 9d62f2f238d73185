// A render helper inside a forwardRef callback is compiled as a component, and ignores the props that it captures.
// @lockstep 1
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oxc-project/oxc#25591
// @repair helper-in-wrapper
import {forwardRef} from 'react';

const Component = forwardRef(({caption}, ref) => {
  const draw = () => <label>{caption}</label>;
  return draw();
});

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{caption: 'Street'}],
  sequentialRenders: [{caption: 'Street'}, {caption: 'Town'}],
};
