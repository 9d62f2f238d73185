export interface Product {
  id: string;
  name: string;
  price: number;
  stock: 'plenty' | 'low' | 'none';
  tags?: string[];
}

export function formatPrice(price: number, currency = 'EUR'): string {
  return new Intl.NumberFormat('en', {style: 'currency', currency}).format(price);
}
