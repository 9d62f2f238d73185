import {useState} from 'react';

// Changes when compiled: it sorts a prop in place, so the list below keeps its first order.
export function BestSellers({names}: {names: string[]}) {
  const [reversed, setReversed] = useState(false);
  names.sort((a, b) => (reversed ? b.localeCompare(a) : a.localeCompare(b)));
  return (
    <section>
      <button onClick={() => setReversed(!reversed)}>Reverse</button>
      <ol>
        {names.map(name => (
          <li key={name}>{name}</li>
        ))}
      </ol>
    </section>
  );
}
