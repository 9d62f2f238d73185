import {type RefObject, useEffect, useRef} from 'react';

/** The values that earlier renders had. */
export function useHistory<Value>(value: Value): RefObject<Value[]> {
  const history = useRef<Value[]>([]);
  useEffect(() => {
    history.current = [...history.current, value];
  }, [value]);
  return history;
}

export function lastOf<Value>(history: RefObject<Value[]>): Value | undefined {
  return history.current.at(-1);
}
