// The generated cache variable $ hides a module component named $ that is used as a tag.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @repair symbol-tag
function $({amount}) {
  return <b>{amount} USD</b>;
}

function Component({price}) {
  return <$ amount={price} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{price: 25}],
  sequentialRenders: [{price: 25}],
};
