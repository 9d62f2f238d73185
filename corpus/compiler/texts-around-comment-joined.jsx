// Two texts with an empty {} or a comment between them become one child, so the server's HTML loses a separator.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @repair texts-around-comment
function Component() {
  const pair = <>ab{}c</>;
  return <p>{pair.props.children.length}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
