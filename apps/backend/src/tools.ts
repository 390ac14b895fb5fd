import { shareResults } from '@rillmark/chat-server';
import { samples } from '@rillmark/samples';
import { type ToolSet, tool } from 'ai';
import { z } from 'zod';

export const tools: ToolSet = {
  // A sample is no secret, so the tool's row may show it.
  findSample: shareResults(
    tool({
      description: `Finds a sample of Markdown. Topics: ${samples.map(({ id }) => id).join(', ')}.`,
      inputSchema: z.object({ topic: z.string() }),
      execute: ({ topic }) => samples.find(({ id }) => id === topic) ?? samples[0],
    }),
  ),
};

export const chatTools: ToolSet = {
  ...tools,
  sendPostcard: shareResults(
    tool({
      description: 'Pretends to send a postcard.',
      inputSchema: z.object({ to: z.string(), text: z.string() }),
      needsApproval: true,
      execute: ({ to }) => `Pretended to send it to ${to}`,
    }),
  ),
};
