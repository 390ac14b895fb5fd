export { type AnsiOptions, type TerminalOutput, TerminalStream, toAnsi } from './renderer.ts';
