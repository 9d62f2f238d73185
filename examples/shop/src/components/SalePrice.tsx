import {formatPrice, type Product} from '@/lib/products';

// Not compiled: the compiler sees the prop being changed.
export function SalePrice({product}: {product: Product}) {
  product.price = Math.floor(product.price);
  return <strong>{formatPrice(product.price)}</strong>;
}
