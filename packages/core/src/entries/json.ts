export { parseUnfinishedJson } from '../text/unfinished-json.ts';
