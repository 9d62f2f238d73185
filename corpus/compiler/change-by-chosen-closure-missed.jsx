// What one of two closures changes is missed when the other captures nothing, and so counts as frozen.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid block.chosen-closure
// @repair chosen-closure
function Component({isOpen, name}) {
  const names = [];
  const collect = isOpen ? () => names.push(name) : () => {};
  collect();
  return <p>{names}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{isOpen: true, name: 'a'}],
  sequentialRenders: [{isOpen: true, name: 'a'}, {isOpen: true, name: 'b'}],
};
