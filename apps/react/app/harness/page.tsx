import type { ReactNode } from 'react';
import { Messages } from './messages.tsx';

/** The page that the end-to-end tests drive. Leave it out when you copy this app. */
export default async function HarnessPage(props: { searchParams: Promise<{ state?: string }> }): Promise<ReactNode> {
  return <Messages scene={(await props.searchParams).state} />;
}
