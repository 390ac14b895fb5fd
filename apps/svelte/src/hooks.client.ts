import type { HandleClientError } from '@sveltejs/kit/hooks';

/** SvelteKit hands `onError` what this returns. Without it, a broken override is only an "Internal Error". */
export const handleError: HandleClientError = ({ error }) => {
  console.error(error);
  return error instanceof Error ? { message: error.message } : undefined;
};
