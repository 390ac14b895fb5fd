import { katex } from '@rillmark/katex';
import { mermaid } from '@rillmark/mermaid';
import { MarkdownRecovery, StreamMarkdown } from '@rillmark/react';
import { shiki } from '@rillmark/shiki';
import { type DynamicToolUIPart, getToolName, isToolUIPart, type ToolUIPart, type UIMessage } from 'ai';
import { memo, type ReactNode } from 'react';

export type ChatMessage = UIMessage<{ model: string }>;

const plugins = [katex, mermaid, shiki];

/** One turn. `isLive` is true while the model is writing it. */
export const Message = memo(function Message({
  message,
  isLive,
}: {
  message: ChatMessage;
  isLive: boolean;
}): ReactNode {
  const isUser = message.role === 'user';
  return (
    <article className={isUser ? 'question' : 'answer'} aria-label={isUser ? 'You' : 'Assistant'}>
      {message.metadata && <header>{message.metadata.model}</header>}
      {message.parts.map((part, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: parts have no ids, and are only appended
        <Part key={index} part={part} isLive={isLive} />
      ))}
    </article>
  );
});

function Part({ part, isLive }: { part: ChatMessage['parts'][number]; isLive: boolean }): ReactNode {
  if (isToolUIPart(part)) return <ToolCall call={part} />;
  if (part.type !== 'text' && part.type !== 'reasoning') return null;

  const isUnfinished = part.state === 'streaming';
  const streaming = isUnfinished && isLive;
  // A stopped answer may end inside `**bo`. Finished text is shown as typed, so close what is open.
  const text = isUnfinished && !isLive ? MarkdownRecovery.recover(part.text) : part.text;
  // An image's address can carry the conversation to another site, so such an image waits for a click.
  const markdown = <StreamMarkdown text={text} streaming={streaming} plugins={plugins} imageOrigins={[]} caret />;
  if (part.type === 'text') return markdown;
  return (
    <details className="reasoning" open={streaming}>
      <summary>{streaming ? 'Thinking…' : 'Reasoning'}</summary>
      {markdown}
    </details>
  );
}

function ToolCall({ call }: { call: ToolUIPart | DynamicToolUIPart }): ReactNode {
  const verb = call.state === 'output-available' ? 'Called' : call.errorText ? 'Could not call' : 'Calling';
  const json = JSON.stringify({ input: call.input, output: call.output, error: call.errorText }, null, 2);
  return (
    <details className="tool">
      <summary>
        {verb} <code>{getToolName(call)}</code>
      </summary>
      {/* No line of JSON can start with a backtick, so nothing in it closes the fence. */}
      <StreamMarkdown text={`\`\`\`json\n${json}\n\`\`\``} plugins={plugins} />
    </details>
  );
}
