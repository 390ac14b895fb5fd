import type { Agent, AgentState } from '@rillmark/chat';
import { AGENT_ADDRESS, addressOf, isForBrowser, type Navigate, newAgentId } from './address.ts';
import { canSend, Draft } from './draft.ts';
import { focusComposer } from './focus.ts';
import type { Suggestion } from './labels.ts';
import { ThreadPage } from './thread-page.ts';

type AgentActions = Pick<Agent, 'send' | 'stop' | 'approve' | 'deny' | 'retry' | 'setModel'>;

/** What the framework shows at the moment. */
interface Shown extends Pick<AgentState, 'id' | 'status'> {
  /** The conversation that the address names. */
  addressed: string | undefined;
}

/** What each control of the agent's page does. */
export class AgentPage extends ThreadPage {
  readonly draft = new Draft({ takesFiles: false });
  readonly #agent: AgentActions;
  readonly #navigate: Navigate;
  #shown: Shown | undefined;
  /** A first message, until its conversation's id has come back from the address. */
  #first: { id: string; text: string } | undefined;

  constructor(agent: AgentActions, navigate: Navigate) {
    super({ models: [], isAtEnd: true }, agent);
    this.#agent = agent;
    this.#navigate = navigate;
  }

  /** For an effect to call whenever one of these values has changed. */
  follow(shown: Shown): void {
    if (shown.id !== this.#shown?.id) this.scrollToEnd();
    this.#shown = shown;
    if (shown.id !== this.#first?.id) return;
    const { text } = this.#first;
    this.#first = undefined;
    // Not inside the effect, where a framework watches what is read.
    queueMicrotask(() => this.#agent.send(text));
  }

  /** For a click on the link to a new task. The last one stays in the chat's sidebar. */
  readonly beginAnew = (event: MouseEvent): void => {
    if (isForBrowser(event)) return;
    event.preventDefault();
    if (this.#shown?.addressed) this.#navigate(AGENT_ADDRESS, { replace: false });
    focusComposer();
  };

  readonly send = (): void => {
    if (this.#shown?.status === 'running' || !canSend(this.draft.getState())) return;
    this.#send(this.draft.take().text);
  };

  readonly suggest = ({ text }: Suggestion): void => this.#send(text);

  readonly stop = (): void => {
    this.#agent.stop();
    focusComposer();
  };

  readonly retry = (): void => {
    this.#agent.retry();
    this.jumpToEnd();
  };

  #send(text: string): void {
    if (this.#shown?.addressed) this.#agent.send(text);
    else {
      this.#first = { id: newAgentId(), text };
      this.#navigate(addressOf(this.#first.id), { replace: true });
    }
    this.jumpToEnd();
  }
}
