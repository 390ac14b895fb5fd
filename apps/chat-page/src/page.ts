import type { Chat, ChatMessage, ChatState, ConversationSummary, Conversations } from '@rillmark/chat';
import { addressOf, isAgentId, isForBrowser, type Navigate } from './address.ts';
import { canSend, Draft, type ShownFile } from './draft.ts';
import { download } from './files.ts';
import { focusComposer, focusEditor, focusRow, focusSuccessor } from './focus.ts';
import type { IconName } from './icons.ts';
import { type Suggestion, titleOf } from './labels.ts';
import { isCutOff, isRefused } from './messages.ts';
import { type ListModels, ThreadPage, type ThreadState } from './thread-page.ts';

export const CHAT_OPTIONS = { toolset: 'samples', autoTitle: true } as const;

/** The kit's actions are the same in every framework, and never change. */
type ChatActions = Pick<
  Chat,
  | 'send'
  | 'edit'
  | 'regenerate'
  | 'retry'
  | 'abort'
  | 'revert'
  | 'branches'
  | 'switchBranch'
  | 'setModel'
  | 'approve'
  | 'deny'
  | 'continue'
  | 'rate'
  | 'enqueue'
  | 'dequeue'
>;
type ListActions = Pick<Conversations, 'loadMore' | 'rename' | 'remove' | 'toFile'>;

/** What the framework shows at the moment. */
interface Shown extends Pick<ChatState, 'id' | 'messages' | 'status'> {
  /** The conversation that the address names. */
  addressed: string | undefined;
}

export interface PageState extends ThreadState {
  /** The message or conversation whose editor is open. */
  editingId: string | undefined;
}

/** What each control of the chat does: it calls the kit, and sees to the address, the scrolling and the focus. */
export class ChatPage extends ThreadPage<PageState> {
  readonly draft = new Draft();
  readonly #chat: ChatActions;
  readonly #list: ListActions;
  readonly #navigate: Navigate;
  #shown: Shown | undefined;
  /** A framework shows a reverted message for another frame, and it must not be taken back twice. */
  #takenBackId: string | undefined;

  constructor(chat: ChatActions, list: ListActions, navigate: Navigate, listModels?: ListModels) {
    super({ models: [], editingId: undefined, isAtEnd: true }, chat, listModels);
    this.#chat = chat;
    this.#list = list;
    this.#navigate = navigate;
  }

  /** For an effect to call whenever one of these values has changed. */
  follow(shown: Shown): void {
    if (shown.id !== this.#shown?.id) this.scrollToEnd();
    this.#shown = shown;
    const last = shown.messages.at(-1);
    if (last && isRefused(last) && last.id !== this.#takenBackId) this.#takeBack(last);
  }

  /** For a click on the link to a conversation, or without an id to a new chat. An agent's is on another page. */
  readonly open = (event: MouseEvent, id?: string): void => {
    if (isForBrowser(event) || isAgentId(id)) return;
    event.preventDefault();
    if (id !== this.#shown?.addressed) this.#navigate(addressOf(id), { replace: false });
    (event.target as Element).closest<HTMLElement>('[popover]')?.togglePopover?.(false);
    focusComposer();
  };

  readonly loadMore = (): void => {
    // The button moves down, or goes. From here, Tab leads to the new entries.
    document.querySelector<HTMLElement>('.sidebar li:last-child > a')?.focus();
    this.#list.loadMore();
  };

  readonly rename = (id: string, title: string): void => {
    if (title.trim()) this.#list.rename(id, title);
    this.cancelEditing();
  };

  readonly download = async (id: string): Promise<void> => {
    const file = await this.#list.toFile(id);
    if (file) download(file);
  };

  readonly remove = (conversation: ConversationSummary): void => {
    if (!confirm(`Delete "${titleOf(conversation)}" for good?`)) return;
    if (conversation.id === this.#shown?.addressed) this.#navigate(addressOf(), { replace: true });
    this.#list.remove(conversation.id);
    document.querySelector<HTMLElement>('.new-chat')?.focus();
  };

  readonly send = (): void => {
    if (!this.#shown || this.#shown.status === 'restoring' || !canSend(this.draft.getState())) return;
    const { text, files } = this.draft.take();
    if (this.#isReady) this.#send(text, files);
    else this.#chat.enqueue(text, { attachments: files });
  };

  readonly dequeue = (id: string): void => {
    this.#chat.dequeue(id);
    focusComposer();
  };

  readonly suggest = ({ text, model }: Suggestion): void => {
    if (model) this.#chat.setModel(model);
    this.#send(text);
  };

  readonly stop = (): void => {
    this.#chat.abort();
    focusComposer();
  };

  readonly regenerate = (): void => {
    this.#chat.regenerate();
    this.jumpToEnd();
  };

  readonly retry = (): void => {
    this.#chat.retry();
    this.jumpToEnd();
  };

  readonly startEditing = (id: string): void => {
    this.set({ editingId: id });
    focusEditor(id);
  };

  readonly cancelEditing = (): void => {
    const { editingId } = this.getState();
    this.set({ editingId: undefined });
    if (editingId) focusRow(editingId);
  };

  readonly edit = ({ id, attachments }: ChatMessage, text: string): void => {
    if (!this.#isReady || !(text.trim() || attachments)) return;
    this.set({ editingId: undefined });
    this.#chat.edit(id, text);
    this.jumpToEnd();
  };

  /** The buttons under a reply that has ended, beside that for regenerating. `key` stays when a vote changes the icon. */
  actionsOf(message: ChatMessage, isLast: boolean): { key: string; name: IconName; run(): void }[] {
    if (message.role === 'user' || message.waiting) return [];
    const votes = (['up', 'down'] as const).map((key) => {
      const isGiven = message.rating === key;
      return {
        key,
        name: isGiven ? (`rated-${key}` as const) : key,
        run: () => this.#chat.rate(message.id, isGiven ? undefined : key),
      };
    });
    return isLast && isCutOff(message) ? [{ key: 'continue', name: 'continue', run: this.#continue }, ...votes] : votes;
  }

  readonly #continue = (): void => {
    this.#chat.continue();
    this.jumpToEnd();
  };

  /** Where a message stands among its versions, and the ids on either side. */
  versionsOf({ id }: ChatMessage): { position: string; previous?: string; next?: string } {
    const ids = this.#chat.branches(id);
    const index = ids.indexOf(id);
    return { position: `${index + 1} / ${ids.length}`, previous: ids[index - 1], next: ids[index + 1] };
  }

  /** For a click on an arrow. */
  readonly showVersion = (event: MouseEvent, id: string | undefined): void => {
    if (!id) return;
    focusSuccessor((event.target as Element).closest('button') as HTMLElement);
    this.#chat.switchBranch(id);
  };

  get #isReady(): boolean {
    return this.#shown?.status === 'idle' || this.#shown?.status === 'error';
  }

  #send(text: string, attachments?: readonly ShownFile[]): void {
    this.#chat.send(text, { attachments });
    // From now on, a reload finds the conversation and goes on with its reply.
    if (!this.#shown?.addressed) this.#navigate(addressOf(this.#shown?.id), { replace: true });
    this.jumpToEnd();
  }

  #takeBack({ id, error, attachments = [] }: ChatMessage): void {
    this.#takenBackId = id;
    // Not inside the effect, where a framework watches what is read.
    queueMicrotask(() => this.draft.restore(this.#chat.revert() ?? '', attachments, error?.message));
  }
}
