import { IDBConversationStore, IDBStreamStore } from '@rillmark/chat-server/service-worker';
import { testConversationStore } from '../../../packages/chat-server/test/support/conversation-suite.ts';
import { testStreamStore } from '../../../packages/chat-server/test/support/store-suite.ts';
import { runTests } from './vitest.ts';

// Both in one database.
testStreamStore((options) => [new IDBStreamStore(options), new IDBStreamStore(options)]);
testConversationStore(() => [new IDBConversationStore(), new IDBConversationStore()]);

const results = runTests();
Object.assign(window, { results });
