<script setup lang="ts">
import type { PendingApproval } from '@rillmark/chat';
import { AGENT_LABELS, inputOf, questionOf, type ThreadPage } from '@rillmark/chat-page';

defineProps<{ page: Pick<ThreadPage, 'approve' | 'deny'>; approval: PendingApproval<unknown> }>();
</script>

<template>
  <form class="approval" :aria-label="AGENT_LABELS.approval" @submit="page.deny($event, approval.id)">
    <h2>{{ questionOf(approval) }}</h2>
    <details :open="!!approval.toolCallId">
      <summary>{{ AGENT_LABELS.input }}</summary>
      <p dir="auto">{{ inputOf(approval) }}</p>
    </details>
    <input
      name="reason"
      :aria-label="AGENT_LABELS.reason"
      :placeholder="AGENT_LABELS.reason"
      dir="auto"
      autocomplete="off"
    >
    <button type="submit" class="text-button">{{ AGENT_LABELS.deny }}</button>
    <button type="button" class="text-button approve" @click="page.approve(approval.id)">
      {{ AGENT_LABELS.approve }}
    </button>
  </form>
</template>
