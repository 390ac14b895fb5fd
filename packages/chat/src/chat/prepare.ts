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
  const [chosen] = await Promise.all([
    host.chooseModel(question.text, model),
    copy.queue.add(async () => {
      if (copy.isCleared) await copy.delete();
      if (!copy.isLoaded || copy.isUnsure) await copy.pull();
      if (!question.isSaved) await remote.check(question);
    }),
  ]);
  const choices = { model: chosen, system: system ?? options.system, toolset, maxSteps, agent };
  if (question.isSaved) return remote.start(host.route, runId, { ...choices, parentId: question.id });
  // It may have been reverted meanwhile.
  if (tree.get(question.id)) tree.move(question, tree.savedReplyAt(question.parentId));
  const { id, text, attachments, parentId } = question;
  const approved = question.messages[0].approval?.approved;
  return remote.start(host.route, runId, { ...choices, parentId, message: { id, text, attachments, approved } });
}
