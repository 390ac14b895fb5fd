import { type ChatMessage, fileToAttachment } from '@rillmark/chat';
import { acceptDrops, pastedFiles, pickFiles } from './files.ts';
import { focusComposer } from './focus.ts';
import { Store } from './store.ts';

export type ShownFile = NonNullable<ChatMessage['attachments']>[number];

export interface DraftState {
  text: string;
  files: readonly ShownFile[];
  /** How many more files are still being read. */
  unread: number;
  /** Whether files are being dragged over the page. */
  isDropTarget: boolean;
  /** Why a file could not be read, or why the draft came back. */
  problem: string | undefined;
}

export function canSend({ text, files, unread }: DraftState): boolean {
  return unread === 0 && (text.trim() !== '' || files.length > 0);
}

/** The message that is being written in the composer. */
export class Draft extends Store<DraftState> {
  readonly takesFiles: boolean;

  constructor({ takesFiles = true } = {}) {
    super({ text: '', files: [], unread: 0, isDropTarget: false, problem: undefined });
    this.takesFiles = takesFiles;
  }

  readonly setText = (text: string): void => this.set({ text });

  readonly pick = (): void => pickFiles(this.#attach);

  readonly paste = (event: ClipboardEvent): void => {
    const files = pastedFiles(event);
    if (files.length === 0 || !this.takesFiles) return;
    event.preventDefault();
    this.#attach(files);
  };

  readonly detach = (file: ShownFile): void => {
    this.set({ files: this.getState().files.filter((other) => other !== file), problem: undefined });
    focusComposer();
  };

  /** Gives a function that stops it. */
  acceptDrops(): () => void {
    return acceptDrops(this.#attach, (isDropTarget) => this.set({ isDropTarget }));
  }

  /** Empties the draft, and gives what it held. */
  take(): DraftState {
    const taken = this.getState();
    this.set({ text: '', files: [], problem: undefined });
    return taken;
  }

  /** Puts a message back, ahead of what has been written since. */
  restore(text: string, files: readonly ShownFile[], problem: string | undefined): void {
    const since = this.getState();
    this.set({ text: [text, since.text].filter(Boolean).join('\n\n'), files: [...files, ...since.files], problem });
  }

  readonly #attach = async (files: File[]): Promise<void> => {
    this.set({ unread: this.getState().unread + files.length, problem: undefined });
    focusComposer();
    for (const file of files) {
      try {
        const { mimeType, name, data } = await fileToAttachment(file);
        // As an address, the same bytes serve the thumbnail and the request.
        this.set({ files: [...this.getState().files, { mimeType, name, url: `data:${mimeType};base64,${data}` }] });
      } catch {
        this.set({ problem: `"${file.name}" could not be read` });
      }
      this.set({ unread: this.getState().unread - 1 });
    }
  };
}
