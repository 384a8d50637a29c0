const counts = new Intl.NumberFormat('en');
const amounts = new Intl.NumberFormat('en', { minimumFractionDigits: 2 });

export function formatCount(count: number): string {
  return counts.format(count);
}

export function formatCents(cents: number): string {
  return (cents < 0 ? '−' : '') + amounts.format(Math.abs(cents) / 100);
}

export function formatMs(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 2 : 0)} ms`;
}
