import type { SendOptions } from '../client.ts';
import type { Run } from '../run/run.ts';
import type { Copy } from './copy.ts';
import type { Host } from './host.ts';
import type { Question } from './question.ts';
import type { Reply } from './reply.ts';
import type { ChatMessage } from './types.ts';

export interface AskOptions extends SendOptions {
  /** The reply to go on with. */
  cutOff?: Reply | undefined;
  /** The rows to show until the reply has its own. */
  standIns?: ChatMessage[] | undefined;
}

/** The run that asks for a reply, once all that came before has reached the server. */
export async function prepareRun(
  question: Question,
  runId: string,
  { model, system, cutOff }: AskOptions,
  copy: Copy,
  host: Host,
): Promise<Run> {
  const { tree, remote } = copy;
  const { toolset, maxSteps, agent, tools, ...options } = host.options();
  const decision = cutOff ? undefined : question.messages[0].approval;
  const [chosen] = await Promise.all([
    // After a decision, the server goes on with the model that it has.
    decision ? undefined : host.chooseModel(question.text, model),
    copy.queue.add(async () => {
      if (copy.isCleared) await copy.delete();
      if (!copy.isLoaded || copy.isUnsure) await copy.pull();
      if (question.isSaved) return;
      await host.place?.(question, tree, () => copy.pull());
      await remote.check(question);
    }),
  ]);
  const pageTools = tools && Object.keys(tools);
  const choices = { model: chosen, system: system ?? options.system, toolset, maxSteps, agent, pageTools };
  if (cutOff?.isSaved) return remote.start('continue', runId, { ...choices, replyId: cutOff.id });
  if (question.isSaved) return remote.start(host.route, runId, { ...choices, parentId: question.id });
  // It may have been reverted meanwhile, or have given way to another tab's decision.
  if (tree.get(question.id) === question) tree.move(question, tree.savedReplyAt(question.parentId));
  const { id, text, attachments, parentId, result } = question;
  const approved = decision?.approved;
  return remote.start(host.route, runId, {
    ...choices,
    parentId,
    message: { id, text, attachments, approved, result },
  });
}
