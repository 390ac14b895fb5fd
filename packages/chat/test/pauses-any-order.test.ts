import { shareResults } from '@rillmark/chat-server';
import { tool } from 'ai';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createSite } from '../../chat-server/test/support/site.ts';
import { openChat, reloaded } from '../../chat-server/test/support/talk.ts';
import { badNetwork } from './network.ts';
import { seeded } from './seeded.ts';

afterEach(() => void vi.useRealTimers());

/** The last one has a tab refused its decision before it hears of the other tab's. */
const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1).concat(50);
const inputSchema = z.object({ step: z.number() });
const outlineOf = ({ messages }) => messages.map(({ id, content, toolStatus }) => [id, content, toolStatus]);

test.each(SEEDS)(
  'two tabs that decide, answer, queue and continue in any order, on a bad network, run only what was approved, once (seed %i)',
  async (seed) => {
    vi.useFakeTimers();
    const pick = seeded(seed);
    vi.spyOn(Math, 'random').mockImplementation(() => pick(100) / 100);
    const any = (list) => list[pick(list.length || 1)];
    const [approved, paid] = [new Set(), []];
    const pay = shareResults(tool({ inputSchema, needsApproval: true, execute: ({ step }) => paid.push(step) }));
    const site = createSite({
      toolsets: { main: { pay, ask: tool({ inputSchema }) } },
      limits: { runsPerOwner: Infinity },
    });
    const tools = { ask: () => new Promise((resolve) => setTimeout(resolve, pick(3) * 200, 'Yes')) };
    const tabs = [1, 2].map(() =>
      openChat({ fetch: badNetwork(site, pick) }, { id: 'c', toolset: 'main', tools, retries: pick(2) * 20 }),
    );
    const pending = new Set();
    const track = (promise) => pending.add(promise) && promise.then(() => pending.delete(promise));
    const finished = new Set();
    const open = () => site.fast.calls.filter((call) => !finished.has(call) && !call.options.abortSignal.aborted);
    function finish(call, reason = 'stop', steps = []) {
      if (!call || !finished.add(call)) return;
      call.say('a');
      for (const step of steps) call.callTool(any(['pay', 'pay', 'ask']), { step }, `call-${step}`);
      call.finish(reason);
    }

    for (let step = 0; step < 60; step++) {
      const chat = any(tabs);
      const { id, args } = chat.pendingApproval ?? {};
      const approve = () => id && approved.add(args.step) && track(chat.approve(id));
      const call = () => finish(any(open()), 'tool-calls', [step, step + 0.5].slice(pick(2)));
      any([
        ...[approve, approve, approve, call, call, call, call],
        () => id && track(chat.deny(id)),
        () => finish(any(open()), any(['stop', 'length'])),
        () => chat.enqueue(`Q${step}`),
        () => track(chat.send(`Q${step}`)),
        () => track(chat.rate(any(chat.messages)?.id ?? '', 'up')),
        () => track(any([chat.continue, chat.retry, chat.retry])()),
        () => track(any([chat.abort, chat.load, chat.regenerate])()),
      ])();
      await vi.advanceTimersByTimeAsync(any([0, 20, 100, 600]));
      for (const { messages, loading, pendingApproval } of tabs) {
        expect(new Set(messages.map((message) => message.id)).size).toBe(messages.length);
        expect(loading && !!pendingApproval).toBe(false);
      }
    }

    async function settle(rounds: number) {
      for (let round = 0; round < rounds; round++) {
        for (const call of open()) finish(call);
        await vi.advanceTimersByTimeAsync(1000);
      }
    }
    for (const chat of tabs) chat.options.fetch = site.fetch;
    await settle(30);
    expect([pending.size, ...tabs.map(({ loading }) => loading)]).toEqual([0, false, false]);
    expect(paid).toEqual([...new Set(paid)].filter((step) => approved.has(step)));
    for (const { options } of site.fast.calls) {
      const idsOf = (type) =>
        options.prompt.flatMap(({ content }) =>
          content.filter((part) => part.type === type).map(({ toolCallId }) => toolCallId),
        );
      expect([idsOf('tool-result'), idsOf('tool-call')]).toEqual(Array(2).fill([...new Set(idsOf('tool-call'))]));
    }

    for (const chat of tabs) chat.leave();

    // Either tab can go on, which empties its queue, and the server then has the branch that it shows.
    for (const chat of tabs) {
      await Promise.all([chat.load(), settle(10)]);
      await Promise.all([chat.send('Last'), settle(10)]);
      expect([chat.error, chat.queue]).toEqual([undefined, []]);
      expect(outlineOf(await reloaded(site, 'c'))).toEqual(outlineOf(chat));
      chat.leave();
    }
    expect(site.errors).toEqual([]);
  },
);
