import type { Code } from 'mdast';
import { type FenceInfo, fenceInfo } from '../nodes/fence-info.ts';
import { linesOf, type Run, runLength } from '../nodes/run.ts';
import { h, live } from '../view/model/create.ts';
import type { ElementView, View, ViewContext, Widget } from '../view/model/types.ts';
import { CodeLines } from './code-lines.ts';
import { type Control, label, scrollArea } from './control.ts';
import { type Behaviour, onDemand } from './on-demand.ts';
import { controlSetting, toolbar } from './toolbar.ts';
import { copyControl, downloadControl } from './transfer.ts';

/** Creates what colours one code block. It calls `refresh` when it has more to show. */
export type Highlighter = (refresh: () => void) => {
  /**
   * The content of the first lines, without newlines; the rest stay plain. `settled` must be another array once a line
   * in it is no longer right.
   */
  render(node: Code, context: ViewContext): Run<View>;
  /** Called once in the page, and never on a server. It returns its clean-up. */
  connect?(): () => void;
};

export interface CodeProps {
  node: Code;
  context: ViewContext;
}

/** The stylesheet's maximum height, in lines. It stands in until a block has been measured, as on a server. */
const TALLEST = 24;

/** An empty `value` is no line at all, unless the parser says that it is one empty line. */
export function allLines(node: Code): Run<string> {
  const lines = linesOf(node);
  return !runLength(lines) && (node.data as { blank?: boolean } | undefined)?.blank ? { ...lines, tail: [''] } : lines;
}

async function loadFollower(): Promise<Behaviour> {
  const { stickToBottom } = await import('./stick-to-bottom.ts');
  // A test's DOM has no sizes to follow.
  return (pre) => globalThis.ResizeObserver && stickToBottom(pre).stop;
}

export function codeWidget(highlighter?: Highlighter, Lines: typeof CodeLines = CodeLines): Widget<CodeProps> {
  return (refresh) => {
    const colours = highlighter?.(refresh);
    let latest: Code;
    let settings: string | undefined;
    let info: FenceInfo;
    let lines: CodeLines;
    let isExpanded = false;
    let overflows: boolean | undefined;
    let follow: ElementView['mount'];

    const transfers = [
      downloadControl(async () => ({
        name: (await import('./save.ts')).codeFileName(info.title, info.language, latest.value),
        content: `${latest.value}\n`,
      })),
      copyControl(() => latest.value),
    ];

    function isOverflowing(): boolean {
      return overflows ?? runLength(allLines(latest)) > TALLEST;
    }

    function toggle(): void {
      isExpanded = !isExpanded;
      refresh();
    }

    /** The user's stylesheet may set any maximum height, so only the page knows whether the code exceeds it. */
    function watchHeight(code: Element): (() => void) | undefined {
      if (!globalThis.ResizeObserver) return undefined;
      const pre = code.parentElement as HTMLElement;
      let frame = 0;
      const sizes = new ResizeObserver(() => {
        const before = isOverflowing();
        overflows = pre.scrollHeight > pre.clientHeight;
        // A change to the page from within an observer is reported as a loop.
        if (overflows !== before) frame = requestAnimationFrame(refresh);
      });
      sizes.observe(pre);
      sizes.observe(code);
      return () => {
        sizes.disconnect();
        cancelAnimationFrame(frame);
      };
    }

    return {
      render({ node, context }: CodeProps): View {
        latest = node;
        const numbered = controlSetting(context, 'code', 'lineNumbers');
        const key = [numbered, node.lang, node.meta].join(' ');
        if (key !== settings) {
          settings = key;
          info = fenceInfo(node);
          if (numbered !== undefined) info.firstNumber = numbered ? (info.firstNumber ?? 1) : undefined;
          lines = new Lines(info);
        }
        const text = allLines(node);
        const hasLimit = controlSetting(context, 'code', 'expand') !== false;
        const isClamped = hasLimit && !isExpanded;
        const isTall = hasLimit && (isExpanded || isOverflowing());
        follow ??= onDemand(loadFollower, context.report);
        const resize: Control = isExpanded
          ? { name: 'collapse', label: 'Collapse', icon: 'm7 4 5 5 5-5M7 20l5-5 5 5', action: toggle }
          : { name: 'expand', label: 'Expand', icon: 'm7 9 5-5 5 5M7 15l5 5 5-5', action: toggle };
        const language = info.language ? `language-${info.language}` : undefined;
        const attrs = { class: language, 'data-rm-tinted': lines.isTinted };
        const code = h('code', attrs, lines.views(text, colours?.render(node, context)), {
          mount: isClamped ? watchHeight : undefined,
        });
        const length = isTall && label(context, 'lines', '# lines').replace('#', `${runLength(text)}`);
        const title = [info.title || info.language, length].filter(Boolean).join(' · ');
        const clamp = isClamped && (!controlSetting(context, 'code', 'collapsed') || 'collapsed');
        return h('div', { class: 'rm-frame rm-code', dir: 'ltr' }, [
          toolbar(context, 'code', title, [isTall && resize, ...transfers]),
          h('pre', { ...scrollArea(context, 'code', 'Code'), 'data-rm-clamped': clamp }, [code], {
            mount: isClamped && isTall && node.pending ? follow : undefined,
          }),
        ]);
      },
      connect: colours?.connect?.bind(colours),
    };
  };
}

const plainWidget = /* @__PURE__ */ codeWidget();

/** A code block with no colours. */
export function plainCodeBlock(node: Code, context: ViewContext): View {
  return context.inline || !context.live ? context.next(node) : live(plainWidget, { node, context });
}
