import { handler } from '@rillmark/backend';
import type { RequestHandler } from '@sveltejs/kit';

export const fallback: RequestHandler = handler.handle;
