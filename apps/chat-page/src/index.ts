export { AGENT_ADDRESS, addressOf, conversationIn, type Navigate } from './address.ts';
export {
  AGENT_GREETING,
  AGENT_LABELS,
  agentFailureOf,
  agentStatusOf,
  headingOf,
  inputOf,
  questionOf,
  userTextOf,
} from './agent-labels.ts';
export { AgentPage } from './agent-page.ts';
export { canSend, type Draft, type ShownFile } from './draft.ts';
export { announcementOf, mirrorOf, mountGhost } from './ghost.ts';
export { ICONS, type IconName, labelOf } from './icons.ts';
export { onEditorKey, onEnter } from './keys.ts';
export { CHAT_GREETING, type Greeting, LABELS, type Suggestion, statusOf, titleOf } from './labels.ts';
export {
  endingOf,
  failureOf,
  hasFooter,
  isPicture,
  markdownOf,
  reasoningOf,
  sourcesOf,
  toolCallOf,
} from './messages.ts';
export { rememberModel } from './model-choice.ts';
export { CHAT_OPTIONS, ChatPage } from './page.ts';
export type { Store } from './store.ts';
export type { ThreadPage } from './thread-page.ts';
