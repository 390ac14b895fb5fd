import { replay } from '@rillmark/samples';

export const GET = replay;
export const POST = replay;
