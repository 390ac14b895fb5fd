// The stored form of a message.
import type { ChatErrorReason, Rating, Usage } from '@rillmark/chat';
import type { Ending } from '../run/events.ts';
import type { StoredMessage } from '../store/conversation-contract.ts';
import { type FileInfo, isFile, type Part } from './part.ts';

const VERSION = 1;

/** An attachment that may be stored. It has no bytes if its conversation has them. */
export interface Upload {
  info: FileInfo;
  bytes?: Uint8Array;
}

export interface Question {
  role: 'user';
  id: string;
  /** A reply. */
  parentId?: string | undefined;
  createdAt: number;
  text: string;
  files: FileInfo[];
  /** Makes it the decision on the approval whose id it has. Its text is the reason. */
  approval?:
    | {
        toolName: string;
        approved: boolean /** Whether a page has answered, and not the user. */;
        isResult?: boolean | undefined;
      }
    | undefined;
  /** Whether the turn goes on after this decision, though it is a denial. */
  goesOn?: boolean | undefined;
}

export interface Reply {
  role: 'assistant';
  /** Also the id of its run. */
  id: string;
  /** A question. */
  parentId: string;
  createdAt: number;
  /** The model's key, unless an agent has used only models of its own. */
  model: string | undefined;
  /** The agent's key, if one wrote it. */
  agent?: string | undefined;
  parts: Part[];
  /** How many of its run's events the parts hold. */
  cursor: number;
  ending?: Ending | undefined;
  usage?: Usage | undefined;
  rating?: Rating | undefined;
}

export type Message = Question | Reply;

export function toStored({ id, ...rest }: Message): StoredMessage {
  return { id, body: JSON.stringify({ version: VERSION, ...rest }) };
}

export function fromStored({ id, body }: StoredMessage): Message {
  const { version, ...rest } = JSON.parse(body);
  if (version !== VERSION)
    throw new Error(`A message has version ${version}, and this release reads version ${VERSION}`);
  return { id, ...rest };
}

/** The messages from a root down to `id`. */
export function branchTo(messages: readonly Message[], id: string | undefined): Message[] {
  const branch: Message[] = [];
  let wanted = id;
  // A parent is older than its child.
  for (const message of messages.toReversed()) {
    if (message.id !== wanted) continue;
    branch.push(message);
    wanted = message.parentId;
  }
  return branch.reverse();
}

export function textOf(message: Message): string {
  if (message.role === 'user') return message.text;
  return message.parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
}

/** The text of a branch's last question that is no decision. */
export function lastAsked(branch: readonly Message[]): string {
  const question = branch.findLast((message) => message.role === 'user' && !message.approval);
  return question ? textOf(question) : '';
}

/** In the order of their addresses. */
export function filesOf(message: Message): FileInfo[] {
  return message.role === 'user' ? message.files : message.parts.filter(isFile).map(({ file }) => file);
}

/** Why a provider has not answered, if that is known. */
export function failureOf({ ending }: Reply): ChatErrorReason | undefined {
  if (!ending || 'error' in ending) return ending?.error.reason;
  return ending.finishReason === 'content-filter' ? 'content-refused' : undefined;
}
