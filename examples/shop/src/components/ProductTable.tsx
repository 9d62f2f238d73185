import {useState} from 'react';
import {formatPrice, type Product} from '@/lib/products';
import styles from './ProductTable.module.css';

interface Props {
  products: readonly Product[];
  currency?: string;
  onSelect?: (product: Product) => void;
}

export function ProductTable({products, currency, onSelect}: Props) {
  const [order, setOrder] = useState<'name' | 'price'>('name');
  const sorted = products.toSorted((a, b) => (order === 'name' ? a.name.localeCompare(b.name) : a.price - b.price));
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th onClick={() => setOrder('name')}>Name</th>
          <th onClick={() => setOrder('price')}>Price</th>
        </tr>
      </thead>
      <tbody>
        {sorted.map(product => (
          <tr
            key={product.id}
            className={product.stock === 'none' ? styles.soldOut : undefined}
            onClick={() => onSelect?.(product)}
          >
            <td>{product.name}</td>
            <td>{formatPrice(product.price, currency)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
