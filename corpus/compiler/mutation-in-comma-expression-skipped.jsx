// A mutation in a comma expression is cached with the array literal around it, so later renders skip it.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @repair mutation-in-comma
import {useState} from 'react';

function Component() {
  const x = [];
  const [] = useState([((x[0] = 0), 0)]);
  return <div>{JSON.stringify(x)}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}, {}],
};
