export { tools } from '@rillmark/backend';
