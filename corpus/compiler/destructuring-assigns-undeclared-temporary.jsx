// A destructuring assignment inside a memo block writes to a temporary that the output never declares.
// @fails babel >=19.0.0-beta-8a03594-20241020 <0.0.0-experimental-a1856f3-20260507 (render)
// @repair destructuring-assignment
function Component({unwrap, label}) {
  let box = {};
  box.label = 'b';
  if (unwrap) ({inner: box, label} = box);
  return <p>{label}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{unwrap: true, label: 'a'}],
  sequentialRenders: [{unwrap: true, label: 'a'}],
};
