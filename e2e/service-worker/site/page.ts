import { Agent, Chat, Completion, Conversations } from '@rillmark/chat';
import { serviceWorkerFetch } from '@rillmark/chat/service-worker';
import { IDBConversationStore, IDBStreamStore } from '@rillmark/chat-server/service-worker';

const query = new URLSearchParams(location.search);
const registering = navigator.serviceWorker.register(`/project/${query.get('worker') ?? 'worker.js'}`, {
  type: 'module',
});
const options = { fetch: serviceWorkerFetch(registering), endpoint: query.get('endpoint') ?? '/project/api/chat' };
const chat = new Chat({ ...options, id: 'tea' });

const app = {
  registering,
  fetch: options.fetch,
  chat,
  agent: new Agent({ ...options, id: 'brewing' }),
  completion: new Completion({ ...options, debounce: 0 }),
  conversations: new Conversations(options),
  IDBStreamStore,
  IDBConversationStore,
  shown: () => ({
    status: chat.status,
    texts: chat.messages.map(({ content }) => content),
    error: chat.error ? `${chat.error.code}: ${chat.error.message}` : null,
  }),
};
chat.load();
window.app = app;

declare global {
  interface Window {
    app: typeof app;
  }
}
