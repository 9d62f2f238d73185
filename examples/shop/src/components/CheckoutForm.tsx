import {type FormEvent, useId, useState} from 'react';

interface Order {
  email: string;
  country: string;
  express: boolean;
}

interface Props {
  countries: Record<string, string>;
  initial?: Partial<Order>;
  onSubmit: (order: Order) => Promise<void>;
}

export default function CheckoutForm({countries, initial, onSubmit}: Props) {
  const id = useId();
  const [order, setOrder] = useState<Order>({email: '', country: '', express: false, ...initial});
  const [status, setStatus] = useState('');
  async function submit(event: FormEvent) {
    event.preventDefault();
    if (order.email === '') return setStatus('Enter your email address');
    await onSubmit(order);
    setStatus('Thank you');
  }
  return (
    <form onSubmit={submit}>
      <label htmlFor={id}>Email</label>
      <input id={id} value={order.email} onChange={event => setOrder({...order, email: event.target.value})} />
      <select value={order.country} onChange={event => setOrder({...order, country: event.target.value})}>
        {Object.entries(countries).map(([code, name]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </select>
      <input type="checkbox" checked={order.express} onChange={() => setOrder({...order, express: !order.express})} />
      <button>Pay</button>
      <output>{status}</output>
    </form>
  );
}
