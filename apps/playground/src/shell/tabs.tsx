import type { KeyboardEvent, ReactNode } from 'react';

export type Tab = 'Markdown' | 'Preview' | 'Tree' | 'HTML';

interface TabsProps {
  tabs: Tab[];
  selected: Tab;
  onSelect(tab: Tab): void;
}

export function Tabs({ tabs, selected, onSelect }: TabsProps): ReactNode {
  function move(event: KeyboardEvent): void {
    const at = tabs.indexOf(selected);
    const target = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const tab = tabs.at(target) as Tab;
    onSelect(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label="View" onKeyDown={move}>
      {tabs.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          type="button"
          role="tab"
          aria-selected={tab === selected}
          aria-controls={`panel-${tab}`}
          tabIndex={tab === selected ? 0 : -1}
          onClick={() => onSelect(tab)}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}

export function TabPanel({ tab, selected, children }: { tab: Tab; selected: Tab; children: ReactNode }): ReactNode {
  return (
    <div className="output" id={`panel-${tab}`} role="tabpanel" aria-label={tab} hidden={tab !== selected}>
      {children}
    </div>
  );
}
