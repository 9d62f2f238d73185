import {useRef} from 'react';

// Not compiled: the compiler sees the ref being written during render.
export function RenderCounter() {
  const renders = useRef(0);
  renders.current += 1;
  return <small>{renders.current} renders</small>;
}
