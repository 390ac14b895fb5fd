/** Has the model's next step make these calls, each a name and an input, and waits for `ended`. */
export async function callsOf(model, ended, ...calls) {
  const call = await model.nextCall();
  for (const [at, [name, input]] of calls.entries()) call.callTool(name, input, `call-${at}`);
  call.finish('tool-calls');
  await ended;
}

/** The results in a call's prompt. A denial has its reason. */
export const outputsIn = ({ options }) =>
  options.prompt.flatMap(({ role, content }) =>
    role === 'tool' ? content.map(({ output }) => output.value ?? output.reason) : [],
  );

export const statusesOf = ({ messages }) => messages.flatMap(({ toolStatus }) => toolStatus ?? []);
