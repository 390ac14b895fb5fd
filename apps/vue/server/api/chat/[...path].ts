import { handler } from '@rillmark/backend';
import { defineHandler } from 'nuxt/server';

export default defineHandler(handler.handle);
