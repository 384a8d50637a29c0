import type { ReactNode } from 'react';

/** One figure of a `<dl className="stats">`. */
export function Stat({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
