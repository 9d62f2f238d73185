// A key such as 1e21 or 1e-7 in an object literal is written out in full, which names another property.
// @fails bun >=1.5.0 (render)
function Component() {
  return <p>{Object.keys({1e21: 0})}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
