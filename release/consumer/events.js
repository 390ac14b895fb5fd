import { textStream } from '@rillmark/core/source';

const response = new Response('data: Boil the\n\ndata:  water\n\n', {
  headers: { 'content-type': 'text/event-stream' },
});
for await (const chunk of textStream(response, { select: ({ data }) => data })) process.stdout.write(chunk);
