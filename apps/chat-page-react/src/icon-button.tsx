import { ICONS, type IconName, labelOf } from '@rillmark/chat-page';
import type { ReactNode } from 'react';

interface Props {
  name: IconName;
  /** What it acts on, for its label. */
  subject?: string;
  /** It can still hold the focus. */
  disabled?: boolean;
  /** The id of a popover. */
  opens?: string;
  onClick?: (event: MouseEvent) => void;
}

export function IconButton({ name, subject, disabled, opens, onClick }: Props): ReactNode {
  return (
    <button
      type="button"
      className="icon-button"
      data-icon={name}
      title={labelOf(name)}
      aria-label={labelOf(name, subject)}
      aria-disabled={disabled}
      popoverTarget={opens}
      onClick={(event) => disabled || onClick?.(event.nativeEvent)}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[name].path} />
      </svg>
    </button>
  );
}
