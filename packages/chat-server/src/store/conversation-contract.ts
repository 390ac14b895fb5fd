/** Names a conversation. The same id under another owner is another conversation. */
export interface ConversationKey {
  owner: string;
  id: string;
}

/** What a store knows of a conversation, beside its messages and files. */
export interface StoredConversation {
  id: string;
  title: string | undefined;
  /** The start of its first message. */
  preview: string;
  /** The last message of the active branch. */
  headId: string | undefined;
  /** When its last message was added, as `Date.now()` has it. */
  updatedAt: number;
}

/** A message, whose `body` is JSON that only the handler reads. */
export interface StoredMessage {
  id: string;
  body: string;
}

/** The bytes of an attachment. Its id is their hash. */
export interface StoredFile {
  id: string;
  bytes: Uint8Array;
}

/** Messages that are added together or not at all. */
export interface Addition {
  /** A message that must be there. Without one, the conversation is made if it is missing. */
  parentId: string | undefined;
  /** At least one, each with its own id. The last becomes the head. */
  messages: readonly StoredMessage[];
  /** One that the conversation has already is not stored again. */
  files: readonly StoredFile[];
  /** For a conversation that is made. */
  preview: string;
  /** Becomes `updatedAt`. */
  at: number;
}

/** Keeps conversations until they are deleted. Each method is atomic, across all servers that share the store. */
export interface ConversationStore {
  /** The next `count` of an owner's conversations: the latest first, and those of one moment in any fixed order. */
  list(owner: string, count: number, after?: { updatedAt: number; id: string }): Promise<StoredConversation[]>;
  get(key: ConversationKey): Promise<StoredConversation | undefined>;
  /**
   * All messages in the order of their adding, or those after `afterId`, or none if that is unknown. A message never
   * appears before one that an earlier call has given.
   */
  messages(key: ConversationKey, afterId?: string): Promise<StoredMessage[]>;
  message(key: ConversationKey, id: string): Promise<StoredMessage | undefined>;
  file(key: ConversationKey, id: string): Promise<Uint8Array | undefined>;
  /** Changes nothing if the parent is missing, or else if any of the messages' ids is taken. */
  add(key: ConversationKey, addition: Addition): Promise<'added' | 'no-parent' | 'exists'>;
  /** Replaces a message's body, and drops its pieces. Gives false, and makes nothing, if the message is missing. */
  save(key: ConversationKey, message: StoredMessage): Promise<boolean>;
  /** Gives false if the conversation or the message is missing. */
  setHead(key: ConversationKey, headId: string | undefined): Promise<boolean>;
  /** Gives false if the conversation is missing, or has a title although `ifUntitled`. */
  setTitle(key: ConversationKey, title: string, ifUntitled: boolean): Promise<boolean>;
  /** With its messages and files. Gives false if it is missing. */
  delete(key: ConversationKey): Promise<boolean>;
  /**
   * Keeps what a reply has gained since its last piece, beside its body. No `index` comes twice, but some may never come.
   * Gives false, and makes nothing, if the message is missing. Without this method and `pieces`, a reply that is being
   * written is saved whole, and ever less often as it grows.
   */
  addPiece?(key: ConversationKey, messageId: string, index: number, piece: string): Promise<boolean>;
  /** A message's pieces, by their `index`. */
  pieces?(key: ConversationKey, messageId: string): Promise<string[]>;
  /**
   * Keeps a file that a model has made, unless the conversation has it. Gives false, and makes nothing, if the
   * conversation is missing. Without this method, the file is kept in its message's body, as base64.
   */
  addFile?(key: ConversationKey, file: StoredFile): Promise<boolean>;
  /** Up to `length` bytes of a file, from `start`. Without this method, a download holds all of its file in memory. */
  fileRange?(key: ConversationKey, id: string, start: number, length: number): Promise<Uint8Array | undefined>;
}
