import type { PendingApproval } from '@rillmark/chat';
import { AGENT_LABELS, inputOf, questionOf, type ThreadPage } from '@rillmark/chat-page';
import type { ReactNode } from 'react';

export function ApprovalForm({
  page,
  approval,
}: {
  page: Pick<ThreadPage, 'approve' | 'deny'>;
  approval: PendingApproval<unknown>;
}): ReactNode {
  return (
    <form
      className="approval"
      aria-label={AGENT_LABELS.approval}
      onSubmit={(event) => page.deny(event.nativeEvent, approval.id)}
    >
      <h2>{questionOf(approval)}</h2>
      <details open={!!approval.toolCallId}>
        <summary>{AGENT_LABELS.input}</summary>
        <p dir="auto">{inputOf(approval)}</p>
      </details>
      <input
        name="reason"
        aria-label={AGENT_LABELS.reason}
        placeholder={AGENT_LABELS.reason}
        dir="auto"
        autoComplete="off"
      />
      <button type="submit" className="text-button">
        {AGENT_LABELS.deny}
      </button>
      <button type="button" className="text-button approve" onClick={() => page.approve(approval.id)}>
        {AGENT_LABELS.approve}
      </button>
    </form>
  );
}
