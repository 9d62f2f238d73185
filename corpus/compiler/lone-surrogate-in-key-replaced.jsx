// Half of a surrogate pair in the key of an object literal becomes the replacement character.
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @cause lone-surrogate-replaced
function Component() {
  return <p>{Object.keys({'\ud800': 0})[0].charCodeAt(0)}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
