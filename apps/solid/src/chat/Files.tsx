import { isPicture, LABELS, type ShownFile } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { For, Show } from 'solid-js';
import { IconButton } from './IconButton.tsx';

export function Files(props: { files: readonly ShownFile[]; onRemove?: (file: ShownFile) => void }): JSX.Element {
  return (
    <ul class="files">
      <For each={props.files}>
        {(file) => (
          <li>
            <a href={file.url} download={file.name ?? ''}>
              <Show when={isPicture(file)}>
                <img src={file.url} alt="" />
              </Show>
              <span>{file.name ?? LABELS.file}</span>
            </a>
            <Show when={props.onRemove}>
              <IconButton name="detach" subject={file.name} onClick={() => props.onRemove?.(file)} />
            </Show>
          </li>
        )}
      </For>
    </ul>
  );
}
