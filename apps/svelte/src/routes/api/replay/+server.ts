import { replay } from '@rillmark/samples';
import type { RequestHandler } from '@sveltejs/kit';

export const GET: RequestHandler = ({ request }) => replay(request);
export const POST = GET;
