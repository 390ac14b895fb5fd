<script setup lang="ts">
import type { PendingApproval } from '@rillmark/chat';
import { AGENT_LABELS, type AgentPage, questionOf } from '@rillmark/chat-page';

defineProps<{ page: AgentPage; approval: PendingApproval }>();
</script>

<template>
  <form class="approval" :aria-label="AGENT_LABELS.approval" @submit="page.deny($event, approval.id)">
    <h2>{{ questionOf(approval) }}</h2>
    <details>
      <summary>{{ AGENT_LABELS.input }}</summary>
      <p dir="auto">{{ approval.args.input }}</p>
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
