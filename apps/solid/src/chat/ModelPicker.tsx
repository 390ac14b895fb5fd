import { LABELS } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { For } from 'solid-js';

interface Props {
  models: readonly string[];
  model: string | undefined;
  onChoose: (model: string) => void;
}

export function ModelPicker(props: Props): JSX.Element {
  return (
    <select
      aria-label={LABELS.model}
      value={props.model}
      onChange={(event) => props.onChoose(event.currentTarget.value)}
    >
      <For each={props.models}>{(key) => <option>{key}</option>}</For>
    </select>
  );
}
