// A tab or line break that JSX text spells as an entity is trimmed like a literal one, which the same toolchain
// does not do without the compiler.
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @avoid jsx-whitespace-entity
// @repair whitespace-entity
function Component() {
  return <p>a&#9;b</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
