// The callback of Array.from is not known to get the items, so a list that it changes is cached as a constant.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid change.item-of-array-from
// @repair array-from-callback
function Component({item}) {
  const list = [];
  Array.from([list], each => each.push(item));
  return <p>{list}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{item: 'a'}],
  sequentialRenders: [{item: 'a'}, {item: 'b'}],
};
