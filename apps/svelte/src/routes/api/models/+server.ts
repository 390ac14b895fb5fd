export { listModelKeys as GET } from '@rillmark/backend';
