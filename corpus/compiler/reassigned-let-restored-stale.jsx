// A cache hit restores an old value of a let that the memo block only sometimes reassigns.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report facebook/react#37224
// @repair conditional-reassignment
function Component({name, soldOut}) {
  let caption = name;
  const badges = [];
  if (soldOut) {
    caption = 'gone';
  } else {
    badges.push('in stock');
  }
  return <p title={caption}>{badges}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{name: 'tea', soldOut: false}],
  sequentialRenders: [{name: 'tea', soldOut: false}, {name: 'rice', soldOut: false}],
};
