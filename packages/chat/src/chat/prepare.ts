import type { SendOptions } from '../client.ts';
import type { Run } from '../run/run.ts';
import type { Copy } from './copy.ts';
import type { Host } from './host.ts';
import type { Question } from './question.ts';

/** The run that asks for a reply, once all that came before has reached the server. */
export async function prepareRun(
  question: Question,
  runId: string,
  { model, system }: SendOptions,
  copy: Copy,
  host: Host,
): Promise<Run> {
  const { tree, remote } = copy;
  const { toolset, maxSteps, agent, ...options } = host.options();
  const decision = question.messages[0].approval;
  const [chosen] = await Promise.all([
    // An approved node goes on with the model of its message.
    decision ? undefined : host.chooseModel(question.text, model),
    copy.queue.add(async () => {
      if (copy.isCleared) await copy.delete();
      if (!copy.isLoaded || copy.isUnsure) await copy.pull();
      if (question.isSaved) return;
      await host.place?.(question, tree, () => copy.pull());
      await remote.check(question);
    }),
  ]);
  const choices = { model: chosen, system: system ?? options.system, toolset, maxSteps, agent };
  if (question.isSaved) return remote.start(host.route, runId, { ...choices, parentId: question.id });
  // It may have been reverted meanwhile, or have given way to another tab's decision.
  if (tree.get(question.id) === question) tree.move(question, tree.savedReplyAt(question.parentId));
  const { id, text, attachments, parentId } = question;
  const approved = decision?.approved;
  return remote.start(host.route, runId, { ...choices, parentId, message: { id, text, attachments, approved } });
}
