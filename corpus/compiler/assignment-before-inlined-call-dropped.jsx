// An assignment in an array is dropped and its value is undefined, when the next element is an inlined call that assigns
// another variable.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
function Component({a}) {
  let x = 0;
  a = [(a = 0), (() => (x = 0))()];
  return <div>{a}</div>;
}

export const FIXTURE_ENTRYPOINT = {fn: Component, params: [{a: 0}]};
