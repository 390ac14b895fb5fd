export { ApprovalForm } from './approval-form.tsx';
export { type BackEnd, Chat } from './chat.tsx';
export { Composer } from './composer.tsx';
export { Failure } from './failure.tsx';
export { IconButton } from './icon-button.tsx';
export { ModelPicker } from './model-picker.tsx';
export { Answer, ToolCall } from './reply.tsx';
export { useStore } from './use-store.ts';
export { Welcome } from './welcome.tsx';
