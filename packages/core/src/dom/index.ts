export { type DomComponent, type DomComponentProps, type DomProps, type Mounted, mount } from './mount.ts';
