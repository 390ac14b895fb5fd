import type { PendingApproval } from '@rillmark/chat';
import { AGENT_LABELS, inputOf, questionOf, type ThreadPage } from '@rillmark/chat-page';
import type { JSX } from '@solidjs/web';

export function ApprovalForm(props: {
  page: Pick<ThreadPage, 'approve' | 'deny'>;
  approval: PendingApproval<unknown>;
}): JSX.Element {
  return (
    <form
      class="approval"
      aria-label={AGENT_LABELS.approval}
      onSubmit={(event) => props.page.deny(event, props.approval.id)}
    >
      <h2>{questionOf(props.approval)}</h2>
      <details open={!!props.approval.toolCallId}>
        <summary>{AGENT_LABELS.input}</summary>
        <p dir="auto">{inputOf(props.approval)}</p>
      </details>
      <input
        name="reason"
        aria-label={AGENT_LABELS.reason}
        placeholder={AGENT_LABELS.reason}
        dir="auto"
        autocomplete="off"
      />
      <button type="submit" class="text-button">
        {AGENT_LABELS.deny}
      </button>
      <button type="button" class="text-button approve" onClick={() => props.page.approve(props.approval.id)}>
        {AGENT_LABELS.approve}
      </button>
    </form>
  );
}
