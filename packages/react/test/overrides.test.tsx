// @vitest-environment jsdom
import { type CodeProps, type Components, StreamMarkdown } from '@rillmark/react';
import { act, Component, lazy, memo, Profiler, type ReactNode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { setUpPage } from './page.ts';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join('');

class Cell extends Component<{ node: unknown }> {
  override render() {
    const { node, ...props } = this.props;
    return <td {...props} />;
  }
}

const Chart = ({ code }: CodeProps) => <output>{code}</output>;

describe('overrides', () => {
  const page = setUpPage();

  test.each([
    ['p', (at: number) => `Paragraph ${at}\n\n`, ''],
    ['li', (at: number) => `- Item ${at}\n`, ''],
    ['tr', (at: number) => `| Row ${at} |\n`, '| Head |\n|---|\n'],
  ] as const)('a chunk renders at most two of a hundred <%s>, in one commit', async (Tag, line, head) => {
    const rendered = vi.fn();
    const committed = vi.fn();
    const app = (text: string) => (
      <Profiler id="markdown" onRender={committed}>
        <StreamMarkdown
          text={text}
          streaming
          components={{
            [Tag]: ({ children }: { children?: ReactNode }) => {
              rendered();
              return <Tag>{children}</Tag>;
            },
          }}
        />
      </Profiler>
    );
    const text = head + lines(100, line);
    const start = (head + lines(90, line)).length;
    await page.show(app(text.slice(0, start)));
    for (let length = start + 4; length < text.length; length += 4) {
      vi.clearAllMocks();
      await page.show(app(text.slice(0, length)));
      expect(rendered.mock.calls.length).toBeLessThanOrEqual(2);
      expect(committed).toHaveBeenCalledOnce();
    }
    expect(page.texts(Tag).length).toBeGreaterThanOrEqual(100);
  });

  test('a finished block never renders again', async () => {
    const Heading = vi.fn(({ children }: { children?: ReactNode }) => <h1>{children}</h1>);
    const app = (text: string, streaming: boolean) => (
      <StreamMarkdown text={text} streaming={streaming} components={{ h1: Heading }} />
    );
    await page.show(app('# Done\n\nMore', true));
    await page.show(app('# Done\n\nMore text\n\n- and a list', true));
    await page.show(app('# Done\n\nMore text\n\n- and a list', false));
    await page.show(app('# Done\n\nMore text\n\n- and a list', false));
    expect(Heading).toHaveBeenCalledOnce();
  });

  test('an inline override keeps its state, and gets the latest closure when the text rests', async () => {
    const app = (text: string, streaming: boolean, label: string) => (
      <StreamMarkdown
        text={text}
        streaming={streaming}
        components={{
          hr: function Counter() {
            const [clicks, setClicks] = useState(0);
            return <button type="button" onClick={() => setClicks(clicks + 1)}>{`${label} ${clicks}`}</button>;
          },
        }}
      />
    );
    await page.show(app('***\n\nA', true, 'old'));
    await act(async () => page.find('button').click());
    await page.show(app('***\n\nAB', true, 'old'));
    await page.show(app('***\n\nAB', false, 'new'));
    expect(page.texts('button')).toEqual(['new 1']);
  });

  test('classes and memos work, and props can be spread', async () => {
    const components: Components = { td: Cell, em: memo(({ children }) => <i>{typeof children}</i>) };
    await page.show(
      <StreamMarkdown text={'<table><tr><td colspan="2">*a*</td></tr></table>'} components={components} />,
    );
    expect(page.find('td[colspan="2"] i').textContent).toBe('string');
  });

  test('the usual block shows while a lazy renderer loads', async () => {
    let load = () => {};
    const chart = lazy(
      () =>
        new Promise<{ default: typeof Chart }>((resolve) => {
          load = () => resolve({ default: Chart });
        }),
    );
    await page.show(<StreamMarkdown text={'```chart\n1 2\n```'} renderers={{ chart }} />);
    expect(page.find('pre').textContent).toContain('1 2');
    await act(async () => load());
    expect(page.texts('pre, output')).toEqual(['1 2']);
    expect(page.find('pre')).toBeNull();
  });

  test('one that throws is contained, reported, and tried again with more text', async () => {
    vi.mocked(console.error).mockImplementation(() => {});
    // React 18 also throws the error at the window.
    window.onerror = () => true;
    const onError = vi.fn();
    const json = ({ code }: CodeProps) => <output>{JSON.parse(code).a}</output>;
    const app = (text: string) => <StreamMarkdown text={text} streaming renderers={{ json }} onError={onError} />;
    expect(renderToString(app('```json\n{"a": 12'))).toContain('<pre');
    await page.show(app('Before\n\n```json\n{"a": 12'));
    expect(page.texts('p')).toEqual(['Before']);
    expect(page.find('pre').textContent).toContain('{"a": 12');
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError));
    await page.show(app('Before\n\n```json\n{"a": 12}\n```\n'));
    expect(page.texts('output')).toEqual(['12']);
  });
});
