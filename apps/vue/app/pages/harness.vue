<!-- The page that the end-to-end tests drive. Leave it out when you copy this app. -->
<script setup lang="ts">
import { defaultsOnly, Harness, HOST_CONTEXT } from '@rillmark/harness';
import { DefaultView, StreamMarkdown } from '@rillmark/vue';
import { onMounted, provide, shallowRef } from 'vue';
import { useRoute } from 'vue-router';
import { Counter, fail, stableFixtures } from '../harness/fixtures.ts';

const CONSTANTS = { stable: stableFixtures, defaults: defaultsOnly(DefaultView) };

const harness = new Harness(useRoute().query.state as string | undefined);
const state = shallowRef(harness.state);
harness.subscribe(() => {
  state.value = harness.state;
});
onMounted(() => harness.expose());
provide('host', HOST_CONTEXT);
</script>

<template>
  <main>
    <h1>Test page</h1>
    <article v-for="{ id, props } in state.messages" :key="id" :data-message="id">
      <StreamMarkdown v-if="state.fixtures === 'inline'" v-bind="props">
        <template #blockquote="{ children }">
          <Counter name="quote"><component :is="children" /></Counter>
        </template>
        <template #user-card="{ name, children }">
          <Counter name="tag" :detail="String(name)"><component :is="children" /></Counter>
        </template>
        <template #a="{ href, children }">
          <!-- biome-ignore lint/a11y/useAnchorContent: the children are its content -->
          <a :href="href" data-fixture="link"><component :is="children" /></a>
        </template>
        <template #inlineCode="{ code }">
          <kbd data-fixture="code">{{ code }}</kbd>
        </template>
        <template #table>
          <Counter name="table"><DefaultView /></Counter>
        </template>
        <template #img>
          <span data-fixture="image"><DefaultView /></span>
        </template>
        <template #h6>{{ fail() }}</template>
        <template #fence:counter="{ code, language, meta, isIncomplete }">
          <Counter name="fence" :detail="`${language} ${meta} ${isIncomplete}`"><pre>{{ code }}</pre></Counter>
        </template>
      </StreamMarkdown>
      <StreamMarkdown v-else v-bind="{ ...props, ...(state.fixtures && CONSTANTS[state.fixtures]) }" />
    </article>
  </main>
</template>
