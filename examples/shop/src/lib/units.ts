let unit: 'kg' | 'lb' = 'kg';

export function switchUnit(): void {
  unit = unit === 'kg' ? 'lb' : 'kg';
}

export function formatWeight(kilograms: number): string {
  return `${(unit === 'kg' ? kilograms : kilograms * 2.2).toFixed(1)} ${unit}`;
}
