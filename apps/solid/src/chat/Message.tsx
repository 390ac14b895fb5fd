import type { ChatMessage } from '@rillmark/chat';
import { type ChatPage, endingOf, hasFooter, LABELS, userTextOf } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';
import { createMemo, For, Match, Show, Switch } from 'solid-js';
import { Editor } from './Editor.tsx';
import { Files } from './Files.tsx';
import { IconButton } from './IconButton.tsx';
import { Answer, ToolCall } from './Reply.tsx';

interface Props {
  page: ChatPage;
  message: ChatMessage;
  isLast: boolean;
  isEditing: boolean;
  /** Whether a reply is being written. */
  isBusy: boolean;
}

export function Message(props: Props): JSX.Element {
  const role = (): ChatMessage['role'] => props.message.role;
  return (
    <article class="message" data-id={props.message.id} data-role={role()} aria-label={LABELS[role()]}>
      <Show when={props.message.attachments}>{(files) => <Files files={files()} />}</Show>
      <Switch>
        <Match when={role() === 'assistant'}>
          <Answer message={props.message} />
        </Match>
        <Match when={role() === 'tool'}>
          <ToolCall message={props.message} />
        </Match>
        <Match when={props.isEditing}>
          <Editor
            label={LABELS.editMessage}
            text={props.message.content}
            onSave={(text) => props.page.edit(props.message, text)}
            onCancel={props.page.cancelEditing}
          />
        </Match>
        <Match when={userTextOf(props.message)}>
          <p class="bubble" dir="auto">
            {userTextOf(props.message)}
          </p>
        </Match>
      </Switch>
      <Show when={!props.isEditing && hasFooter(props.message)}>
        <Footer {...props} />
      </Show>
    </article>
  );
}

function Footer(props: Props): JSX.Element {
  const versions = createMemo(() => props.page.versionsOf(props.message));
  const arrow = (name: 'previous' | 'next'): JSX.Element => (
    <IconButton
      name={name}
      disabled={props.isBusy || !versions()[name]}
      onClick={(event) => props.page.showVersion(event, versions()[name])}
    />
  );
  return (
    <footer>
      <Show when={versions().previous || versions().next}>
        <span class="versions">
          {arrow('previous')}
          {versions().position}
          {arrow('next')}
        </span>
      </Show>
      <Switch>
        <Match when={props.message.role === 'user'}>
          <IconButton name="edit" disabled={props.isBusy} onClick={() => props.page.startEditing(props.message.id)} />
        </Match>
        <Match when={props.isLast}>
          <IconButton name="regenerate" disabled={props.isBusy} onClick={props.page.regenerate} />
        </Match>
      </Switch>
      <For each={props.page.actionsOf(props.message, props.isLast)} keyed={(action) => action.key}>
        {(action) => <IconButton name={action().name} onClick={() => action().run()} />}
      </For>
      <Show when={props.message.model}>{(model) => <span>{model()}</span>}</Show>
      <Show when={endingOf(props.message)}>{(ending) => <span class="ending">{ending()}</span>}</Show>
    </footer>
  );
}
