import { CircleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { Notice } from '../session/session.ts';

const SHOWN_MS = 6000;

interface ToastProps {
  notice: Notice | undefined;
  onChange(notice: undefined): void;
}

/** An error or an offer stays until it is dismissed. */
export function Toast({ notice, onChange }: ToastProps): ReactNode {
  useEffect(() => {
    if (!notice || notice.isError || notice.action) return;
    const timer = setTimeout(() => onChange(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, onChange]);

  // A screen reader announces changes only in a region that was there before them.
  return (
    <div className="toasts" aria-live="polite">
      {notice && (
        <div className="toast" role={notice.isError ? 'alert' : 'status'}>
          {notice.isError && <CircleAlert />}
          <p>{notice.message}</p>
          {notice.action && (
            <button type="button" className="primary" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
          <button type="button" aria-label="Dismiss" onClick={() => onChange(undefined)}>
            <X />
          </button>
        </div>
      )}
    </div>
  );
}
