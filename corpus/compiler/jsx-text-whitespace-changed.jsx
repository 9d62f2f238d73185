// A tab in JSX text becomes a space, and white space spelled as an entity is trimmed. Without the compiler, the same
// toolchain keeps both.
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @avoid jsx-whitespace-entity
// @repair jsx-whitespace
function Component() {
  return <p>a&#9;b</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
