import { handler } from '@rillmark/backend';

export const { handle: GET, handle: POST } = handler;
