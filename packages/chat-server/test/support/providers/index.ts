import { startAnthropic } from './anthropic.ts';
import { startCompatible } from './compatible.ts';
import { startGoogle } from './google.ts';
import { startOpenAI } from './openai.ts';

export { ANSWER, COMPACTED, REASONING, SOURCE } from './stand-in.ts';
export { startAnthropic, startCompatible, startGoogle, startOpenAI };

/** Each starts a server that refuses what its provider refuses, and gives the real package's model for it. */
export const STAND_INS = {
  anthropic: startAnthropic,
  openai: startOpenAI,
  google: startGoogle,
  compatible: startCompatible,
};
