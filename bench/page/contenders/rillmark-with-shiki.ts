import { shiki } from '@rillmark/shiki';
import { withOptions } from './rillmark-react.ts';

export default withOptions({ plugins: [shiki] });
