import {useState} from 'react';
import {formatWeight, switchUnit} from '@/lib/units';

// Changes when compiled: `formatWeight` reads a module variable that a click changes.
export function ShippingWeight({kilograms}: {kilograms: number}) {
  const [switches, setSwitches] = useState(0);
  function handleClick() {
    switchUnit();
    setSwitches(switches + 1);
  }
  return <button onClick={handleClick}>{formatWeight(kilograms)}</button>;
}
