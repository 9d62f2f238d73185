// A string of 1,024 characters or more gets U+FFFD in place of a lone surrogate, which a shorter one keeps.
// @build production
// @fails react >=19.0.0 (value)
// @avoid long-text-with-half-a-pair @repair lone-surrogate
function Child() {
  'use client';
}

function App() {
  return <Child value={'a'.repeat(1023) + '\ud83d'} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
