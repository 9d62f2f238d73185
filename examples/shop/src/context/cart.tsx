import {createContext, type ReactNode, useContext, useState} from 'react';
import type {Product} from '@/lib/products';

interface Cart {
  items: Product[];
  add(product: Product): void;
}

const CartContext = createContext<Cart | null>(null);

export function CartProvider({children}: {children: ReactNode}) {
  const [items, setItems] = useState<Product[]>([]);
  const add = (product: Product) => setItems(earlier => [...earlier, product]);
  return <CartContext value={{items, add}}>{children}</CartContext>;
}

export function useCart(): Cart {
  const cart = useContext(CartContext);
  if (!cart) throw new Error('useCart must be used within a CartProvider');
  return cart;
}
