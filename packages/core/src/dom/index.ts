export { type Sticking, stickToBottom } from '../widgets/stick-to-bottom.ts';
export { type DomComponent, type DomComponentProps, type DomProps, type Mounted, mount } from './mount.ts';
