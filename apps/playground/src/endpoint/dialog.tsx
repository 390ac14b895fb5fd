import { rememberModel } from '@rillmark/chat-page';
import { ShieldAlert, X } from 'lucide-react';
import { type ComponentProps, type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { checkEndpoint } from './check.ts';
import { type Endpoint, EndpointProblem, modelKeyOf, readForm, savedKeyFor } from './endpoint.ts';
import { forgetEndpoint, type Saved, saveEndpoint } from './storage.ts';

interface DialogProps {
  saved: Saved;
  /** Whether it opens to find out why the saved endpoint failed. */
  checksAtOnce: boolean;
  /** `outcome` says what has changed, if anything has. */
  onClose(outcome: string): void;
}

const ANSWERS_AGAIN =
  'answers now. If a retry fails, the chat may be too long for it, or hold a file that it cannot read.';

type Problem = Error & { field?: keyof Endpoint };

/** Where the visitor enters, checks and forgets their own endpoint. A saved key is never put back in the page. */
export function EndpointDialog({ saved, checksAtOnce, onClose }: DialogProps): ReactNode {
  const { endpoint, isUnreadable } = saved;
  const dialog = useRef<HTMLDialogElement>(null);
  const checking = useRef<AbortController>(undefined);
  const [typed, setTyped] = useState({ address: endpoint?.address ?? '', key: '', model: endpoint?.model ?? '' });
  const [isChecking, setIsChecking] = useState(false);
  const [problem, setProblem] = useState<Problem>();

  useEffect(() => {
    dialog.current?.showModal();
    focusField('address');
    if (checksAtOnce) dialog.current?.querySelector('form')?.requestSubmit();
  }, [checksAtOnce]);

  function stopChecking(): void {
    checking.current?.abort();
    setIsChecking(false);
  }

  async function save(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    if (isChecking) return;
    checking.current = new AbortController();
    const { signal } = checking.current;
    setProblem(undefined);
    setIsChecking(true);
    try {
      const entered = readForm(typed, endpoint);
      await checkEndpoint(entered, signal);
      signal.throwIfAborted();
      rememberModel(modelKeyOf(entered));
      await saveEndpoint(entered);
      dialog.current?.close(
        `${modelKeyOf(entered)} ${checksAtOnce ? ANSWERS_AGAIN : 'answers, and is now the chat’s model.'}`,
      );
    } catch (error) {
      if (signal.aborted) return;
      setIsChecking(false);
      setProblem(error instanceof EndpointProblem ? error : new Error(`The browser refused to store it. ${error}`));
      // On a touch screen, the keyboard would cover the message.
      if (error instanceof EndpointProblem && !matchMedia('(pointer: coarse)').matches) focusField(error.field);
    }
  }

  async function forget(): Promise<void> {
    stopChecking();
    try {
      await forgetEndpoint();
      dialog.current?.close('The key, the address and the model are forgotten. Your chats stay.');
    } catch (error) {
      setProblem(new Error(`The key could not be deleted. Clear this site’s data in the browser’s settings. ${error}`));
    }
  }

  const bind = (name: keyof Endpoint): ComponentProps<'input'> => ({
    id: `endpoint-${name}`,
    value: typed[name],
    'aria-invalid': problem?.field === name,
    onChange({ target }): void {
      stopChecking();
      setTyped({ ...typed, [name]: target.value });
    },
  });

  return (
    <dialog
      ref={dialog}
      className="endpoint"
      aria-labelledby="endpoint-title"
      onClose={({ currentTarget }) => {
        stopChecking();
        onClose(currentTarget.returnValue);
      }}
    >
      <div className="bar">
        <h2 id="endpoint-title">Your own model</h2>
        <button type="button" aria-label="Close" onClick={() => dialog.current?.close()}>
          <X />
        </button>
      </div>
      <form method="dialog" noValidate onSubmit={save}>
        {isUnreadable && <p>What was saved here is damaged, or needs a newer playground. Saving will replace it.</p>}
        <Field label="Address" {...bind('address')} type="url" placeholder="https://api.example.com/v1">
          Any OpenAI-compatible API that takes requests from a browser.
        </Field>
        <Field label="Model" {...bind('model')} />
        <Field
          label="Key"
          {...bind('key')}
          type="password"
          placeholder={savedKeyFor(typed.address, endpoint) ? 'Saved. Leave empty to keep it.' : 'If the API needs one'}
        >
          <KeyNotice />
        </Field>
        <footer>
          {problem && (
            <p role="alert" ref={reveal}>
              {problem.message}
            </p>
          )}
          {(endpoint || isUnreadable) && (
            <button type="button" className="forget" onClick={forget}>
              {endpoint && !endpoint.key ? 'Forget the model' : 'Forget the key'}
            </button>
          )}
          <button type="submit" className="primary" aria-disabled={isChecking} aria-live="polite">
            {isChecking ? 'Asking the model…' : 'Check and save'}
          </button>
        </footer>
      </form>
    </dialog>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function focusField(name: keyof Endpoint): void {
  document.getElementById(`endpoint-${name}`)?.focus();
}

/** The input has no `name`, so no submission can put it in a URL. Its children describe it. */
function Field({ label, children, ...input }: ComponentProps<'input'> & { label: string }): ReactNode {
  const hintId = children ? `${input.id}-hint` : undefined;
  return (
    <div className="entry">
      <label htmlFor={input.id}>{label}</label>
      <input {...input} aria-describedby={hintId} autoComplete="off" autoCapitalize="off" spellCheck={false} />
      {children && <div id={hintId}>{children}</div>}
    </div>
  );
}

function KeyNotice(): ReactNode {
  return (
    <div className="key-notice">
      <ShieldAlert />
      <p>
        <strong>The key is kept in this browser, unencrypted, until you forget it.</strong> Any script on any page of{' '}
        {location.host} can read it, as can your extensions and anyone who uses this browser profile. Use a key with a
        spending limit.
      </p>
      <p>It is sent only to the address above: for one short check, for your messages, and for each chat’s title.</p>
    </div>
  );
}
