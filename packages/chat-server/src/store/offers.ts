import type { ConversationStore } from './conversation-contract.ts';

/**
 * Whether a store has an optional method that may stand in for a required one. A subclass that overrides only the
 * required one, as to encrypt, must not be bypassed by a method that it has merely inherited.
 */
export function offers(
  store: ConversationStore,
  optional: 'addPiece' | 'addFile' | 'fileRange',
  inPlaceOf: 'save' | 'add' | 'file',
): boolean {
  for (let level: object | null = store; level; level = Object.getPrototypeOf(level)) {
    if (Object.hasOwn(level, optional)) break;
    if (Object.hasOwn(level, inPlaceOf)) return false;
  }
  return !!store[optional];
}
