export { type DomComponent, type DomComponentProps, type DomProps, type Mounted, mount } from '../dom/mount.ts';
export { type Place, restorePlace, savePlace } from '../widgets/offscreen/place.ts';
export { type Sticking, stickToBottom } from '../widgets/stick-to-bottom.ts';
