import type { MermaidConfig } from 'mermaid';

/** The options of `createMermaid`. */
export interface MermaidOptions {
  /** Mermaid's configuration. What keeps a diagram harmless, such as `securityLevel`, cannot be changed. */
  config?: MermaidConfig;
  /** What is laid over `config` on a light page. Default: `{ theme: 'redux-color' }`. */
  light?: MermaidConfig;
  /** What is laid over `config` on a dark page. Default: `{ theme: 'redux-dark-color' }`. */
  dark?: MermaidConfig;
}
