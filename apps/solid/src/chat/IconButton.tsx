import { ICONS, type IconName, labelOf } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';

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

export function IconButton(props: Props): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      data-icon={props.name}
      title={labelOf(props.name)}
      aria-label={labelOf(props.name, props.subject)}
      aria-disabled={props.disabled ? 'true' : undefined}
      popovertarget={props.opens}
      onClick={(event) => props.disabled || props.onClick?.(event)}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[props.name].path} />
      </svg>
    </button>
  );
}
