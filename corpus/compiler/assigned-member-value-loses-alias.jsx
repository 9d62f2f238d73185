// The value of a.b = c is not known to be c, so a change made through it reaches an object that is already cached.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid via-member-assignment-value
// @repair stored-value
function Component({item}) {
  const groups = {};
  const all = (groups.all = []);
  all.push(item);
  return <p>{groups.all}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{item: 'a'}],
  sequentialRenders: [{item: 'a'}, {item: 'b'}],
};
