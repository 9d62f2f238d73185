// A string that is an item of a stream gets a row of its own however short it is, and so loses a lone surrogate, or a
// leading U+FEFF, as a long one does.
// @build production
// @fails react >=19.0.0 (value)
// @cause long-text-loses-half-a-pair @repair lone-surrogate
function Child() {
  'use client';
}

function App() {
  return (
    <Child
      value={(async function* () {
        yield '\udc00';
      })()}
    />
  );
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
