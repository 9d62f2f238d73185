// A destructuring assignment whose value is used runs after its variable has been read from a temporary.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @repair pattern-assignment-value
function Component({a}) {
  return <div>{[([...a] = [0]), a]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
};
