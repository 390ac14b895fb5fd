import { samples } from '@rillmark/samples';
import { tool } from 'ai';
import { z } from 'zod';

export const tools = {
  findSample: tool({
    description: `Finds a sample of Markdown. Topics: ${samples.map(({ id }) => id).join(', ')}.`,
    inputSchema: z.object({ topic: z.string() }),
    execute: ({ topic }) => samples.find(({ id }) => id === topic) ?? samples[0],
  }),
};
