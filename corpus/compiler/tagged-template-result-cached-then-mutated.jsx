// What a tagged template returns is taken for a primitive, so it is cached although it is changed afterwards.
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid tagged-template-object
// @repair tagged-template
const words = ([text]) => text.split(' ');

function Component({item}) {
  const list = words`x`;
  list.push(item);
  return <p>{list}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{item: 'a'}],
  sequentialRenders: [{item: 'a'}, {item: 'b'}],
};
