// An operand is kept in a temporary because a later one assigns its variable, and the memo block around both does not
// depend on that temporary.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair reassigned-operand
function Component({a}) {
  return <div>{[a, {same: () => {}}[1 && 'same']((a = 0))]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 1}],
};
