// @vitest-environment jsdom
import * as inReact from '@rillmark/chat/react';
import { useAgent as bindAgent, useCompletion as bindCompletion } from '@rillmark/chat/vue';
import * as react from 'react';
import { createRoot } from 'react-dom/client';
import * as svelte from 'svelte';
import { expect, test, vi } from 'vitest';
import * as vue from 'vue';
import { openAgent, publishing, reachApproval } from '../../chat-server/test/support/agents.ts';
import { answerWith } from '../../chat-server/test/support/talk.ts';
import Assistant from './Assistant.svelte';
import { siteForJsdom } from './jsdom-site.ts';
import { loadSolid } from './load-solid.ts';

/** `read` gets the value out of what a framework gives. */
const lineOf = ({ agent, completion }, read) =>
  [
    read(agent.status),
    read(agent.currentNode),
    read(agent.pendingApproval)?.toolName,
    read(completion.suggestion),
  ].join();

async function solidView(version) {
  const { solid, binding, show } = await loadSolid(version);
  return (target, options, expose) =>
    solid.createRoot((unmount) => {
      const bound = { agent: binding.useAgent(options), completion: binding.useCompletion(options) };
      expose(bound);
      show(target, () => lineOf(bound, (accessor) => accessor()));
      return unmount;
    });
}

/** Each shows an agent and a completion, and gives the function that unmounts it. */
const VIEWS = {
  react(target, options, expose) {
    function View() {
      const bound = { agent: inReact.useAgent(options), completion: inReact.useCompletion(options) };
      react.useEffect(() => expose(bound));
      return lineOf(bound, (value) => value);
    }
    const root = createRoot(target);
    root.render(react.createElement(react.StrictMode, null, react.createElement(View)));
    return () => root.unmount();
  },
  vue(target, options, expose) {
    const app = vue.createApp({
      setup() {
        const bound = { agent: bindAgent(options), completion: bindCompletion(options) };
        expose(bound);
        return () => lineOf(bound, vue.unref);
      },
    });
    app.mount(target);
    return () => app.unmount();
  },
  svelte(target, options, expose) {
    const app = svelte.mount(Assistant, { target, props: { options, expose } });
    return () => svelte.unmount(app);
  },
  'solid 2': await solidView('2'),
  'solid 1.9': await solidView('1.9'),
};

test.each(Object.entries(VIEWS))('%s binds an agent and a completion, and lets go of them', async (_, mountView) => {
  const warnings = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  const { researcher, publisher, graph } = publishing();
  const site = siteForJsdom({ agents: { graph } });
  const approvalId = await reachApproval(openAgent(site, { id: 'paused' }), researcher);
  const target = document.createElement('div');
  const shows = (text) => expect.poll(() => target.textContent).toBe(text);
  const bound = {};
  const unmount = mountView(target, { fetch: site.fetch, id: 'paused', debounce: 0 }, (given) => {
    Object.assign(bound, given);
  });
  await shows('awaiting-approval,,publish,');

  const ended = bound.agent.approve(approvalId);
  await shows('running,publish,,');
  await answerWith(publisher, ended, 'Out');
  bound.completion.update('Good');
  await answerWith(site.fast, undefined, ' day');
  await shows('idle,,, day');

  bound.completion.update(bound.completion.accept());
  const call = await site.fast.nextCall();
  unmount();
  await expect.poll(() => call.options.abortSignal.aborted).toBe(true);
  expect(warnings.flatMap(({ mock }) => mock.calls)).toEqual([]);
});
