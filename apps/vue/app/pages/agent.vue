<script setup lang="ts">
import { useAgent } from '@rillmark/chat/vue';
import {
  AGENT_ADDRESS,
  AGENT_GREETING,
  AGENT_LABELS,
  AgentPage,
  agentFailureOf,
  agentStatusOf,
  conversationIn,
  headingOf,
  LABELS,
} from '@rillmark/chat-page';
import { computed, onWatcherCleanup, useTemplateRef, watch, watchPostEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import AppMasthead from '../components/AppMasthead.vue';
import AgentStep from '../components/agent/AgentStep.vue';
import ApprovalForm from '../components/agent/ApprovalForm.vue';
import ChatComposer from '../components/chat/ChatComposer.vue';
import ChatWelcome from '../components/chat/ChatWelcome.vue';
import FailureNotice from '../components/chat/FailureNotice.vue';
import IconButton from '../components/chat/IconButton.vue';
import ModelPicker from '../components/chat/ModelPicker.vue';
import { useStore } from '../components/chat/use-store.ts';

const route = useRoute();
const router = useRouter();
const addressed = computed(() => conversationIn(route.fullPath));
const agent = useAgent(() => ({ id: addressed.value }));
const { id, messages, status, currentNode, pendingApproval, model, error } = agent;

const page = new AgentPage(agent, (address, { replace }) => router[replace ? 'replace' : 'push'](address));
const view = useStore(page);
const failure = computed(() => agentFailureOf(error.value, messages.value));
const thread = useTemplateRef<HTMLElement>('thread');
watch(thread, (element) => element && onWatcherCleanup(page.mount(element)), { flush: 'post' });
watchPostEffect(() => page.follow({ id: id.value, addressed: addressed.value, status: status.value }));
</script>

<template>
  <div class="chat-page agent-page">
    <AppMasthead />
    <main>
      <header class="title-bar">
        <h1>{{ AGENT_LABELS.title }}</h1>
        <p role="status">{{ agentStatusOf(status, currentNode) }}</p>
        <a class="text-button" :href="AGENT_ADDRESS" @click="page.beginAnew">{{ AGENT_LABELS.newTask }}</a>
      </header>
      <section ref="thread" class="thread" :aria-label="LABELS.thread">
        <div>
          <ChatWelcome v-if="!addressed" :greeting="AGENT_GREETING" @suggest="page.suggest" />
          <AgentStep
            v-for="(message, index) in messages"
            :key="message.id"
            :message
            :heading="headingOf(message, messages[index - 1])"
          />
          <ApprovalForm v-if="pendingApproval" :key="pendingApproval.id" :page :approval="pendingApproval" />
          <FailureNotice v-if="failure" :text="failure" @retry="page.retry" />
        </div>
      </section>
      <div class="dock">
        <IconButton v-if="!view.isAtEnd" name="jump" @click="page.jumpToEnd" />
        <ChatComposer
          :draft="page.draft"
          :placeholder="AGENT_LABELS.placeholder"
          :is-busy="status === 'running'"
          @send="page.send"
          @stop="page.stop"
        >
          <ModelPicker :models="view.models" :model @choose="page.chooseModel" />
        </ChatComposer>
      </div>
    </main>
  </div>
</template>
