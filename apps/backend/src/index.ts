export { handler, listModelKeys } from './handler.ts';
export { endpointModels } from './models.ts';
export { replayAgent, replayModel } from './replay-model.ts';
export { tools } from './tools.ts';
