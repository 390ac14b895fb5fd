import { Moon, Sun } from 'lucide-react';
import { type ReactNode, useLayoutEffect } from 'react';
import type { Theme } from '../session/storage.ts';
import { Action } from './action.tsx';
import { useMedia } from './use-media.ts';

/** Gives the page the chosen theme, or else the system's. */
export function useTheme(chosen: Theme | undefined): Theme {
  const prefersDark = useMedia('(prefers-color-scheme: dark)');
  const theme = chosen ?? (prefersDark ? 'dark' : 'light');
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return theme;
}

export function ThemeSwitch({ theme, onChoose }: { theme: Theme; onChoose(theme: Theme): void }): ReactNode {
  const other = theme === 'dark' ? 'light' : 'dark';
  return (
    <Action
      className="icon-only"
      icon={theme === 'dark' ? Sun : Moon}
      label={`Use the ${other} theme`}
      onClick={() => onChoose(other)}
    />
  );
}
