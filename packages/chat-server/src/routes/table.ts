import { askAgent } from './agents.ts';
import { readBranch, resumeFromSdk, sendFromSdk } from './ai-sdk.ts';
import type { Call } from './call.ts';
import { complete } from './completions.ts';
import { changeConversation, deleteConversation, listConversations, readConversation } from './conversations.ts';
import { exportConversation, readFile } from './files.ts';
import { checkAttachments, makeTitle, sendMessage } from './replies.ts';
import { abortRun, readRun, startRun } from './runs.ts';

type Serve = (call: Call) => Promise<Response>;

/** By what follows the prefix. There are only two methods, so that a framework's route needs no more. */
export interface Route {
  path: RegExp;
  GET?: Serve;
  POST?: Serve;
}

/** What an `Agent` and a list of its conversations call. None of them reaches a model but through an agent's graph. */
export const AGENT_ROUTES: readonly Route[] = [
  { path: /^\/runs\/([0-9a-f]{32})$/, GET: readRun },
  { path: /^\/runs\/([0-9a-f]{32})\/abort$/, POST: abortRun },
  { path: /^\/conversations\/([\w-]{1,64})$/, GET: readConversation, POST: changeConversation },
  { path: /^\/conversations\/([\w-]{1,64})\/agent$/, POST: askAgent },
  { path: /^\/conversations$/, GET: listConversations },
  { path: /^\/conversations\/([\w-]{1,64})\/delete$/, POST: deleteConversation },
  { path: /^\/conversations\/([\w-]{1,64})\/export$/, GET: exportConversation },
];

export const ROUTES: readonly Route[] = [
  ...AGENT_ROUTES,
  { path: /^\/runs$/, POST: startRun },
  { path: /^\/complete$/, POST: complete },
  { path: /^\/conversations\/([\w-]{1,64})\/messages$/, POST: sendMessage },
  { path: /^\/conversations\/([\w-]{1,64})\/title$/, POST: makeTitle },
  { path: /^\/conversations\/([\w-]{1,64})\/files\/([\w-]{1,64})\/(\d{1,4})$/, GET: readFile },
  { path: /^\/attachments\/check$/, POST: checkAttachments },
  { path: /^\/?$/, POST: sendFromSdk },
  { path: /^\/([\w-]{1,64})\/stream$/, GET: resumeFromSdk },
  { path: /^\/([\w-]{1,64})\/messages$/, GET: readBranch },
];
