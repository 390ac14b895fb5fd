import { matchAt } from '../../text/chars.ts';
import { MAIL_DOMAIN } from '../inline/autolink.ts';
import type { Habit } from './common/dialect.ts';

const FILE_EXTENSION = /\.(?:png|jpe?g|gif|webp|svg|avif|[jt]s|css|json|service)$/i;

/** `logo@2x.png` is a file, and no mail address. */
export const fileNames: Habit = {
  inlineStarts: {
    '@': ({ text }, at) => FILE_EXTENSION.test(matchAt(MAIL_DOMAIN, text, at + 1)?.[0] ?? ''),
  },
};
