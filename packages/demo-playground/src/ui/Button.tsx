import type { ComponentProps, ReactNode } from 'react';

/** A button that keeps the keyboard's focus when pressing it makes it unavailable. */
export function Button({ disabled, onClick, ...rest }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
      {...rest}
    />
  );
}
