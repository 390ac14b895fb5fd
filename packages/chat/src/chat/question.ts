import { fileIn } from '../run/extras.ts';
import { randomId } from '../run/ids.ts';
import type { Locate } from './reply.ts';
import type { Attachment, ChatMessage } from './types.ts';
import type { SavedMessage } from './wire.ts';

/** Gives the address of a saved message's attachment. */
export type FileUrl = (messageId: string, index: number) => string;

export type PageResult = { output: unknown } | { error: string };

/** A message of the user's. */
export class Question {
  parentId: string | undefined;
  /** The message of which it is an edit. */
  originalId: string | undefined;
  /** Whether the server is known to have it. */
  isSaved = false;
  /** The id of its first reply. Sending both again starts nothing new. */
  replyId: string = randomId();
  /** Whether it is a page's answer to a call, and what that is, until the server has it. */
  isResult = false;
  result: PageResult | undefined;
  messages: [ChatMessage];
  /** As the server is to get them. */
  attachments: readonly Attachment[];

  constructor(text: string, attachments: readonly Attachment[] = [], id: string = randomId()) {
    this.attachments = attachments;
    const shown = attachments.map((file) => ({ mimeType: file.mimeType, name: file.name, url: urlOf(file) }));
    this.messages = [
      { id, role: 'user', content: text, attachments: shown.length > 0 ? shown : undefined, createdAt: Date.now() },
    ];
  }

  static from({ id, parentId, parts, metadata }: SavedMessage, locate: Locate): Question {
    const files = parts.filter((part) => part.type === 'file');
    const question = new Question(
      parts.map((part) => (part.type === 'text' ? part.text : '')).join(''),
      files.map((file) => fileIn({ ...file, url: locate(file.url) })),
      id,
    );
    const { createdAt, approval } = metadata ?? {};
    question.renew(approval ? { createdAt, approval } : { createdAt });
    return Object.assign(question, { parentId, isSaved: true, isResult: !!approval?.isResult });
  }

  get id(): string {
    return this.messages[0].id;
  }

  get text(): string {
    return this.messages[0].content;
  }

  get isDecision(): boolean {
    return !!this.messages[0].approval;
  }

  get isEmpty(): boolean {
    return !this.text.trim() && this.attachments.length === 0;
  }

  /** Makes its message a new object. */
  renew(changes?: Partial<ChatMessage>): void {
    this.messages = [{ ...this.messages[0], ...changes }];
  }

  /** Its next version. Files that the server has already are named, and not sent again. */
  edited(text: string, attachments: readonly Attachment[] | undefined, fileUrl: FileUrl): Question {
    const own = this.messages[0].attachments ?? [];
    const question = new Question(text, attachments ?? own);
    question.parentId = this.parentId;
    question.originalId = this.isSaved ? this.id : this.originalId;
    question.attachments = question.attachments.map((file) => {
      const index = own.findIndex(({ url }) => url === urlOf(file));
      if (index < 0) return file;
      return this.isSaved ? { ...own[index], url: fileUrl(this.id, index) } : this.attachments[index];
    });
    return question;
  }
}

export function urlOf(file: Attachment): string {
  return 'data' in file ? `data:${file.mimeType};base64,${file.data}` : file.url;
}
