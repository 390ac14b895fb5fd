import { shiki } from '@rillmark/shiki';
import { type Contender, OUR_CONTROLS } from '../contender.ts';
import { mountWith } from './rillmark-react.ts';

export default { mount: mountWith({ plugins: [shiki] }), controls: OUR_CONTROLS } satisfies Contender;
