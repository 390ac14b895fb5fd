import type { ModelMessage } from 'ai';
import { fromBase64 } from '../../common/base64.ts';
import type { Message, Reply } from '../../conversation/message.ts';
import type { FileInfo } from '../../conversation/part.ts';
import type { StoredFile } from '../../store/conversation-contract.ts';

export type ReadFile = (file: FileInfo) => Promise<Uint8Array>;

export type FileUrl = (messageId: string, index: number) => string;

/** What a reply is written to. */
export interface History {
  /** The messages above the reply. */
  branch: readonly Message[];
  /** Its parts are to be added to. */
  reply: Reply;
  /** The questions whose content the reply's model has refused, on any branch. */
  refusedIds?: ReadonlySet<string>;
  readFile: ReadFile;
  /** Gives whether the conversation's store has taken a file that a model has made. */
  addFile?: ((file: StoredFile) => Promise<boolean>) | undefined;
  /** The address of a message's file. There is none outside a conversation. */
  fileUrl?: FileUrl | undefined;
  /** Gives a text to stand for messages that no longer fit. */
  summarize?: ((messages: ModelMessage[], abortSignal: AbortSignal) => string | PromiseLike<string>) | undefined;
}

/** For a question that is in no conversation. */
export function historyOf(text: string): History {
  return {
    branch: [{ role: 'user', id: 'question', createdAt: 0, text, files: [] }],
    reply: {
      role: 'assistant',
      id: 'reply',
      parentId: 'question',
      createdAt: 0,
      model: undefined,
      parts: [],
      cursor: 0,
    },
    readFile: async ({ base64 = '' }) => fromBase64(base64) as Uint8Array,
  };
}
