// A memo block reads a variable that an earlier operand has assigned, and does not depend on it.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause operand-read-before-its-reassignment-stale @repair reassigned-operand
function Component({a}) {
  let {p} = 0;
  return <div>{[p, void (p = (x => x)(a)), p]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 1}],
};
