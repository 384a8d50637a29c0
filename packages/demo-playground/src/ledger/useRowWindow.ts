import { useCallback, useLayoutEffect, useRef, useState, type RefObject } from 'react';

export const ROW_HEIGHT = 36;
const SPARE_ROWS = 8;

interface RowWindow {
  /** For the element that scrolls, whose first row is a sticky header. */
  readonly scroller: RefObject<HTMLDivElement | null>;
  /** The positions worth drawing, as the arguments of `slice`. */
  readonly start: number;
  readonly end: number;
  readonly rowsPerPage: number;
  onScroll(): void;
  reveal(position: number): void;
}

/** Follows which rows are in sight. They are all one height, so it is plain arithmetic. */
export function useRowWindow(): RowWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [rowsPerPage, setRowsPerPage] = useState(1);

  const measure = useCallback(() => {
    if (!scroller.current) return;
    const { scrollTop, clientHeight } = scroller.current;
    setTop(Math.floor(scrollTop / ROW_HEIGHT));
    setRowsPerPage(Math.max(1, Math.floor(clientHeight / ROW_HEIGHT) - 1));
  }, []);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, [measure]);

  const reveal = useCallback(
    (position: number) => {
      const element = scroller.current!;
      const atTop = position * ROW_HEIGHT;
      const atBottom = atTop + 2 * ROW_HEIGHT - element.clientHeight;
      const nearest = Math.min(atTop, Math.max(atBottom, element.scrollTop));
      // After a long jump the row goes in the middle, among its neighbours.
      const isFar = Math.abs(nearest - element.scrollTop) > element.clientHeight;
      element.scrollTop = isFar ? (atTop + atBottom) / 2 : nearest;
      measure();
    },
    [measure],
  );

  const start = Math.max(0, top - SPARE_ROWS);
  const end = top + rowsPerPage + SPARE_ROWS;
  return { scroller, start, end, rowsPerPage, onScroll: measure, reveal };
}
