import type { ReactNode } from 'react';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  code: 'M5 4.5L1.5 8 5 11.5M11 4.5L14.5 8 11 11.5M9 3L7 13',
  edit: 'M3 13l.7-3L11 2.7 13.3 5 6 12.3z',
  delete: 'M3 4.5h10M6.5 4V2.5h3V4M4.5 5l.5 8.5h6l.5-8.5',
  undo: 'M5.5 3l-3 3 3 3M3 6h7a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13 6H6a3.5 3.5 0 000 7h3',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
