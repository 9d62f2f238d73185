// When a function declaration may be reassigned, a change made through its result is not known to reach what the new function captured.
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause change-by-chosen-closure-missed @repair chosen-closure
function Component({shared}) {
  const items = [];
  function pick() {
    return {list: []};
  }
  if (shared) pick = () => ({list: items});
  pick().list[0] = 0;
  return <div>{items}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{shared: 0}],
  sequentialRenders: [{shared: 0}, {shared: 1}],
};
