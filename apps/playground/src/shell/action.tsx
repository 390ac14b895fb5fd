import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

type ActionProps = ComponentProps<'button'> & { icon: LucideIcon; label: string };

/** A button of the masthead. On a narrow screen, only its icon shows. */
export function Action({ icon: Icon, label, ...props }: ActionProps): ReactNode {
  return (
    <button type="button" title={label} {...props}>
      <Icon />
      <span className="label">{label}</span>
    </button>
  );
}
