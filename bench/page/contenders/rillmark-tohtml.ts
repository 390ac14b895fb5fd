import { toHtml } from '@rillmark/core';
import { byInnerHtml } from '../dom.ts';

export default byInnerHtml((text) => toHtml(text));
