import { hashOf } from '../common/ids.ts';
import { essenceOf } from '../common/media-type.ts';
import { filesOf } from '../conversation/message.ts';
import type { FileInfo } from '../conversation/part.ts';
import type { ModelPart } from '../model/events.ts';
import type { Scope } from '../model/scope.ts';
import type { History } from '../prompt/input/history.ts';
import { RunError } from '../run/error.ts';

/** An address has four digits for it. */
const MAX_FILES = 10_000;

type Made = Extract<ModelPart, { type: 'file' | 'reasoning-file' }>;

/** Stores a file that a model has made, and tells the run where it is. */
export async function keepFile({ type, file, providerMetadata }: Made, history: History, scope: Scope): Promise<void> {
  const { reply, addFile, fileUrl } = history;
  const { generatedBytes } = scope.limits;
  const bytes = file.uint8Array;
  const earlier = filesOf(reply);
  if (earlier.reduce((sum, { size }) => sum + size, bytes.length) > generatedBytes || earlier.length >= MAX_FILES) {
    throw new RunError('too-long', `The answer's files are larger than ${generatedBytes} bytes`);
  }
  const mimeType = essenceOf(file.mediaType) ?? 'application/octet-stream';
  const info: FileInfo = { id: await hashOf(bytes), mimeType, size: bytes.length };
  if (!(await addFile?.({ id: info.id, bytes }))) info.base64 = file.base64;
  scope.signal.throwIfAborted();
  reply.parts.push({ type, file: info, providerMetadata });
  // A page asks for the address as soon as it has it, and the route finds the file by its saved message.
  await scope.save();
  const url = fileUrl?.(reply.id, earlier.length) ?? `data:${mimeType};base64,${info.base64}`;
  scope.write({ type, url, mediaType: mimeType });
}
