// A capitalized alias of a lower-case module constant is inlined into the tag, which then names a host element.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report facebook/react#35268
// @avoid tag-alias
// @repair tag-alias
const level = 'h2';

function Component({text}) {
  const Heading = level;
  return <Heading>{text}</Heading>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{text: 'News'}],
  sequentialRenders: [{text: 'News'}],
};
