import { listModelKeys } from '@rillmark/backend';
import { defineHandler } from 'nuxt/server';

export default defineHandler(listModelKeys);
