<script lang="ts">
import { ICONS, type IconName, labelOf } from '@rillmark/chat-page';

interface Props {
  name: IconName;
  /** What it acts on, for its label. */
  subject?: string;
  /** It can still hold the focus. */
  disabled?: boolean;
  /** The id of a popover. */
  opens?: string;
  onclick?: (event: MouseEvent) => void;
}

const { name, subject, disabled, opens, onclick }: Props = $props();
</script>

<button
  type="button"
  class="icon-button"
  data-icon={name}
  title={labelOf(name)}
  aria-label={labelOf(name, subject)}
  aria-disabled={disabled}
  popovertarget={opens}
  onclick={(event) => disabled || onclick?.(event)}
>
  <svg viewBox="0 0 20 20" aria-hidden="true"><path d={ICONS[name].path} /></svg>
</button>
