import { askAgent } from './agents.ts';
import { readBranch, resumeFromSdk, sendFromSdk } from './ai-sdk.ts';
import type { Call } from './call.ts';
import { complete } from './completions.ts';
import {
  changeConversation,
  deleteConversation,
  listConversations,
  rateReply,
  readConversation,
} from './conversations.ts';
import { exportConversation, readFile } from './files.ts';
import type { StreamHandlerOptions } from './options.ts';
import { checkAttachments, continueReply, makeTitle, sendMessage } from './replies.ts';
import { abortRun, readRun, startRun } from './runs.ts';

type Serve = (call: Call) => Promise<Response>;

/** By what follows the prefix. There are only two methods, so that a framework's route needs no more. */
export interface Route {
  path: RegExp;
  GET?: Serve;
  POST?: Serve;
}

type Group = NonNullable<StreamHandlerOptions['routes']>[number];

const RUNS: readonly Route[] = [
  { path: /^\/runs\/([0-9a-f]{32})$/, GET: readRun },
  { path: /^\/runs\/([0-9a-f]{32})\/abort$/, POST: abortRun },
];

const CONVERSATIONS: readonly Route[] = [
  { path: /^\/conversations$/, GET: listConversations },
  { path: /^\/conversations\/([\w-]{1,64})$/, GET: readConversation, POST: changeConversation },
  { path: /^\/conversations\/([\w-]{1,64})\/delete$/, POST: deleteConversation },
  { path: /^\/conversations\/([\w-]{1,64})\/export$/, GET: exportConversation },
  { path: /^\/conversations\/([\w-]{1,64})\/rate$/, POST: rateReply },
  { path: /^\/conversations\/([\w-]{1,64})\/files\/([\w-]{1,64})\/(\d{1,4})$/, GET: readFile },
];

const GROUPS: Record<Group, readonly Route[]> = {
  chat: [
    ...CONVERSATIONS,
    { path: /^\/conversations\/([\w-]{1,64})\/messages$/, POST: sendMessage },
    { path: /^\/conversations\/([\w-]{1,64})\/title$/, POST: makeTitle },
    { path: /^\/conversations\/([\w-]{1,64})\/continue$/, POST: continueReply },
    { path: /^\/attachments\/check$/, POST: checkAttachments },
    { path: /^\/?$/, POST: sendFromSdk },
    { path: /^\/([\w-]{1,64})\/stream$/, GET: resumeFromSdk },
    { path: /^\/([\w-]{1,64})\/messages$/, GET: readBranch },
  ],
  // None of these reaches a model but through an agent's graph.
  agents: [...CONVERSATIONS, { path: /^\/conversations\/([\w-]{1,64})\/agent$/, POST: askAgent }],
  answers: [{ path: /^\/runs$/, POST: startRun }],
  completions: [{ path: /^\/complete$/, POST: complete }],
};

export function routesOf(groups: readonly Group[] = Object.keys(GROUPS) as Group[]): Route[] {
  if (!Array.isArray(groups) || !groups.every((group) => Object.hasOwn(GROUPS, group))) {
    throw new TypeError(`routes must be a list of some of these: ${Object.keys(GROUPS).join(', ')}`);
  }
  return [...RUNS, ...groups.flatMap((group: Group) => GROUPS[group])];
}
