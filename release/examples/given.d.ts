// What an example in the docs may take for granted. It imports or declares everything else.
import 'vue';

declare global {
  const text: string;
  const loading: boolean;
  const streaming: boolean;
  const response: Response;
  const chunks: AsyncIterable<string>;
  const container: HTMLElement;
}

// A Vue template sees no globals.
declare module 'vue' {
  interface ComponentCustomProperties {
    text: string;
    loading: boolean;
    streaming: boolean;
  }
}
