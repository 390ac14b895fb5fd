export { addressOf, conversationIn, type Navigate } from './address.ts';
export { canSend, type Draft, type ShownFile } from './draft.ts';
export { ICONS, type IconName, labelOf } from './icons.ts';
export { onEditorKey, onEnter } from './keys.ts';
export { LABELS, SUGGESTIONS, type Suggestion, statusOf, titleOf } from './labels.ts';
export { endingOf, failureOf, hasFooter, isPicture, markdownOf, reasoningOf, toolCallOf } from './messages.ts';
export { rememberModel } from './model-choice.ts';
export { CHAT_OPTIONS, ChatPage } from './page.ts';
export type { Store } from './store.ts';
