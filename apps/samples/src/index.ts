export { ASK_HINT, FIRST_PROMPT, fetchModelKeys, statusLine } from './ask.ts';
export { defaultPace, type Pace, pacedChunks } from './pace.ts';
export { createPlayer, type Player, type PlayerOptions, type PlayerState } from './player.ts';
export { replay } from './replay.ts';
export { getSample, playgroundSamples, type Sample, samples } from './samples.ts';
export { sourcesOf } from './sources.ts';
