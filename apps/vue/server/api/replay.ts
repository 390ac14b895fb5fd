import { replay } from '@rillmark/samples';
import { defineHandler } from 'nuxt/server';

export default defineHandler((event) => replay(event.req));
