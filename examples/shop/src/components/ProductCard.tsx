import {memo, type ReactNode} from 'react';
import {useCart} from '@/context/cart';
import {formatPrice, type Product} from '@/lib/products';

export function StockBadge({stock}: Pick<Product, 'stock'>) {
  return <small>{{plenty: 'In stock', low: 'Only a few left', none: 'Sold out'}[stock]}</small>;
}

export const ProductCard = memo(function ProductCard({product, children}: {product: Product; children?: ReactNode}) {
  const cart = useCart();
  const count = cart.items.filter(item => item.id === product.id).length;
  return (
    <article>
      <h2>{product.name}</h2>
      <StockBadge stock={product.stock} />
      {product.tags?.join(', ')}
      {children}
      <button disabled={product.stock === 'none'} onClick={() => cart.add(product)}>
        Add for {formatPrice(product.price)} ({count})
      </button>
    </article>
  );
});
