// A store into what at, find, pop or get returns is not known to change the item, which is cached as a constant.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair store-in-item
function Component({name}) {
  const row = [];
  const rows = [row];
  rows.at(0)[0] = name;
  return <p>{row}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{name: 'a'}],
  sequentialRenders: [{name: 'a'}, {name: 'b'}],
};
