// An object that is pushed through a spread and popped again is cached, though it is then changed through the
// result of a call.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
function Component({a}) {
  const x = {p: 0};
  const y = [];
  y.push(...[x]);
  const z = y.pop();
  (w => w)(z).p -= -1;
  return <div>{x.p + a}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 0}],
};
