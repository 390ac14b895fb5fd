// @vitest-environment jsdom
import { h, live, type Widget } from '@rillmark/core/view';
import { type Plugin, parse, StreamMarkdown } from '@rillmark/react';
import { act, lazy, StrictMode, Suspense, startTransition } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { setUpPage } from './page.ts';

const NeverLoaded = lazy(() => new Promise(() => {}));

const ANSWER = `# Title

Some **bold** text, a [link](https://example.com), $x^2$ and a note.[^1]

- [x] done
- [ ] open

| Left | Right |
|:--|--:|
| a | b |

\`\`\`js title="a.js" {1}
let a = 1;
\`\`\`

![A picture](https://example.com/a.png)

<details open><summary>More</summary><table><tr><td colspan="2">wide</td></tr></table></details>

> [!NOTE]
> Mind this.

[^1]: The note.
`;

const markdown = (text: string, streaming: boolean) => <StreamMarkdown text={text} streaming={streaming} />;
const showingRules = (thematicBreak: NonNullable<Plugin['views']>['thematicBreak']) => [
  { name: 'rules', views: { thematicBreak } },
];

const Never = () => {
  throw new Promise(() => {});
};

describe('StreamMarkdown', () => {
  const page = setUpPage();

  test('streams an answer under StrictMode, with no warning', async () => {
    await page.stream(ANSWER, (text, streaming) => <StrictMode>{markdown(text, streaming)}</StrictMode>);
    expect(page.texts('h1, strong, td')).toEqual(['Title', 'bold', 'a', 'b', 'wide']);
    expect([...page.container.querySelectorAll('input')].map((box) => box.checked)).toEqual([true, false]);
    expect(page.find('details').hasAttribute('open')).toBe(true);
    expect(page.find('details td').getAttribute('colspan')).toBe('2');
  });

  test('follows a text that is replaced, shortened, and streamed again', async () => {
    await page.show(markdown('One **two**\n\nThree', false));
    await page.show(markdown('Other *text*\n\nhere', false));
    expect(page.texts('p')).toEqual(['Other text', 'here']);
    await page.show(markdown('Other *te', false));
    expect(page.texts('p')).toEqual(['Other *te']);
    await page.show(markdown('Other *tex', true));
    expect(page.texts('em')).toEqual(['tex']);
    expect(page.find('.rillmark').getAttribute('aria-busy')).toBe('true');
    await page.show(<StreamMarkdown text={null} className="mine" />);
    expect(page.find('.rillmark.mine').textContent).toBe('');
  });

  test('keeps the first text node when it gets a sibling', async () => {
    await page.show(markdown('Hello', true));
    const text = page.find('p').firstChild;
    await page.show(markdown('Hello **you**', true));
    expect(page.find('p').firstChild).toBe(text);
  });

  test('shows a tree', async () => {
    await page.show(<StreamMarkdown tree={JSON.parse(JSON.stringify(parse('*a*')))} />);
    expect(page.texts('em')).toEqual(['a']);
  });

  test('keeps both sources alive while a transition to another waits', async () => {
    const [first, second] = [0, 1].map(() => {
      const stream = { cancel: vi.fn(), start: (controller) => Object.assign(stream, { controller }) };
      return Object.assign(stream, { source: new ReadableStream(stream) });
    });
    const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 20)));
    let isReady = false;
    const app = (stream) => (
      <Suspense>
        <StreamMarkdown source={stream.source} />
        {stream === second && !isReady && <NeverLoaded />}
      </Suspense>
    );
    // `waitFor` would leave gaps between the acts, in which a frame may fall.
    const shows = async (text) => {
      while (page.container.textContent !== text) await settle();
    };

    await page.show(app(first));
    await act(async () => startTransition(() => page.root.render(app(second))));
    await settle();
    expect(first.cancel).not.toHaveBeenCalled();
    first.controller.enqueue('one');
    await shows('one');

    isReady = true;
    await page.show(app(second));
    second.controller.enqueue('two');
    await shows('two');
    expect([first.cancel.mock.calls.length, second.cancel.mock.calls.length]).toEqual([1, 0]);
  });

  test('reads a source once under StrictMode', async () => {
    const { readable, writable } = new TransformStream<string, string>();
    await page.show(
      <StrictMode>
        <StreamMarkdown source={readable} />
      </StrictMode>,
    );
    await act(async () => {
      const writer = writable.getWriter();
      await writer.write('One **t');
      await writer.write('wo**');
      await writer.close();
    });
    while (page.find('[aria-busy=true]')) await act(() => new Promise((resolve) => setTimeout(resolve)));
    expect(page.texts('p')).toEqual(['One two']);
  });

  test('shows nothing of a transition that never commits', async () => {
    const app = (text: string, suspends = false) => (
      <Suspense>
        {markdown(text, true)}
        {suspends && <Never />}
      </Suspense>
    );
    await page.show(app('First\n\nSecond'));
    const first = page.find('p');
    await act(async () => startTransition(() => page.root?.render(app('# Abandoned', true))));
    expect(page.texts('h1, p')).toEqual(['First', 'Second']);
    await page.show(app('First\n\nSecond and more'));
    expect(page.texts('h1, p')).toEqual(['First', 'Second and more']);
    expect(page.find('p')).toBe(first);
  });

  test.each([
    ['finished', ANSWER, false],
    ['half-finished', ANSWER.slice(0, ANSWER.indexOf('= 1')), true],
  ])('hydrates a %s text, and goes on', async (_, text, streaming) => {
    page.container.innerHTML = renderToString(markdown(text, streaming));
    const table = page.find('table');
    const onRecoverableError = vi.fn();
    await act(async () => {
      page.root = hydrateRoot(page.container, markdown(text, streaming), { onRecoverableError });
    });
    await page.show(markdown(`${ANSWER}\nThe end`, false));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(table.isConnected).toBe(true);
    expect(page.texts('p')).toContain('The end');
  });

  test("spells a plugin's attributes as React wants them", async () => {
    const attrs = { viewBox: '0 0 1 1', 'stroke-width': 2, style: 'margin-top:1px;--tone:red', 'data-flag': true };
    const plugins = showingRules(() => h('svg', attrs, [h('path')]));
    await page.show(<StreamMarkdown text="***" plugins={plugins} />);
    expect(page.find('svg').outerHTML).toBe(
      '<svg viewBox="0 0 1 1" stroke-width="2" style="margin-top: 1px; --tone: red;" data-flag=""><path></path></svg>',
    );
  });

  test('runs a widget: its handlers, one mount while it stays, and every clean-up', async () => {
    const log: string[] = [];
    const track = (name: string) => () => {
      log.push(name);
      return () => void log.push(`un${name}`);
    };
    const counter: Widget<null> = (refresh) => {
      let clicks = 0;
      const mount = track('mount');
      const click = () => {
        clicks++;
        refresh();
      };
      return {
        connect: track('connect'),
        render: () => h('button', {}, [String(clicks)], clicks < 2 ? { on: { click }, mount } : {}),
      };
    };
    await page.show(<StreamMarkdown text="***" plugins={showingRules(() => live(counter, null))} />);
    const button = page.find('button');
    await act(async () => button.click());
    expect(log).toEqual(['mount', 'connect']);
    await act(async () => button.click());
    await act(async () => button.click());
    expect(page.find('button')).toBe(button);
    expect(button.textContent).toBe('2');
    await page.show(null);
    expect(log).toEqual(['mount', 'connect', 'unmount', 'unconnect']);
  });
});

describe('a message that was mounted finished', () => {
  const page = setUpPage();

  test('keeps its text nodes, and so a selection, when its options change and when it streams on', async () => {
    await page.show(<StreamMarkdown text="One" />);
    const text = page.find('p').firstChild;
    await page.show(<StreamMarkdown text="One" labels={{ copy: 'Kopieren' }} />);
    await page.show(<StreamMarkdown text="One two" streaming />);
    expect(page.find('p').firstChild).toBe(text);
    await page.show(<StreamMarkdown text="One two *three*" streaming />);
    expect(page.find('p').innerHTML).toBe('One two <em>three</em>');
  });
});
