import { ChatError } from '../error.ts';
import { type Call, Connection, type ConnectionOptions } from './connection.ts';
import { retry } from './retry.ts';

/** A whole response of a route that gives JSON or nothing. It is asked again while the server is out of reach. */
export function requestText(options: () => ConnectionOptions, call: Call): Promise<string> {
  return retry(async () => {
    const connection = new Connection();
    try {
      await connection.open(options(), call);
      if (!connection.isEmpty && !connection.hasJson)
        throw new ChatError('server', 'The endpoint did not answer with JSON');
      const decoder = new TextDecoder();
      let text = '';
      for (let bytes = await connection.read(); bytes; bytes = await connection.read()) {
        text += decoder.decode(bytes, { stream: true });
      }
      return text;
    } finally {
      connection.close();
    }
  }, options().retries);
}

export async function request<Value = void>(options: () => ConnectionOptions, call: Call): Promise<Value> {
  const text = await requestText(options, call);
  return text ? JSON.parse(text) : (undefined as Value);
}
