import {lastOf, useHistory} from '@/hooks/use-history';

// Changes when compiled: `lastOf` reads a ref during render, where the compiler cannot see it.
export function PriceTrend({price}: {price: number}) {
  const history = useHistory(price);
  return (
    <p>
      {price} <s>{lastOf(history)}</s>
    </p>
  );
}
