import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { inHalves, isObject, newId, REASONING, SOURCE, startStandIn, tokensOf } from './stand-in.ts';

const MODEL = 'gemini-3.5-flash';
/** What Google takes in the place of a signature, on a call that another model made. */
const NO_SIGNATURE = 'skip_thought_signature_validator';

const error = (code, status, message, details?) => ({
  status: code,
  body: { error: { code, message, status, details } },
});
const invalid = (message, details?) => error(400, 'INVALID_ARGUMENT', message, details);
const detail = (type, fields) => ({ '@type': `type.googleapis.com/google.rpc.${type}`, ...fields });

/** Only the quota's name tells a minute's wait from a day's. */
const exhausted = (period) =>
  error(429, 'RESOURCE_EXHAUSTED', 'You exceeded your current quota, please check your plan and billing details.', [
    detail('QuotaFailure', { violations: [{ quotaId: `GenerateRequestsPer${period}PerProjectPerModel` }] }),
  ]);

const failures = {
  'bad-key': invalid('API key not valid. Please pass a valid API key.', [
    detail('ErrorInfo', { reason: 'API_KEY_INVALID' }),
  ]),
  'rate-limit': exhausted('Minute'),
  quota: exhausted('Day'),
  overloaded: error(503, 'UNAVAILABLE', 'The model is overloaded. Please try again later.'),
  server: error(500, 'INTERNAL', 'An internal error has occurred.'),
  content: { status: 200, body: { promptFeedback: { blockReason: 'PROHIBITED_CONTENT' } } },
};

/** Google's Gemini API. */
export function startGoogle({ window = 200_000, maxBytes = 20 * 2 ** 20, textOnly = false } = {}) {
  const signatures = new Set([NO_SIGNATURE]);
  const tokensIn = ({ systemInstruction, tools, contents }) => tokensOf(systemInstruction, tools, contents);
  return startStandIn({
    failures,
    modelAt: (baseURL) => createGoogleGenerativeAI({ baseURL, apiKey: 'key' })(MODEL),

    *faults({ raw, body }) {
      if (Buffer.byteLength(raw) > maxBytes)
        yield invalid(`Request payload size exceeds the limit: ${maxBytes} bytes.`);
      if (textOnly && raw.includes('"mimeType":"image/')) {
        yield invalid(`Image input modality is not enabled for models/${MODEL}`);
      }
      for (const message of [...turnFaults(body), ...signatureFaults(body, signatures)]) yield invalid(message);
      const tokens = tokensIn(body);
      if (tokens > window) {
        yield invalid(`The input token count (${tokens}) exceeds the maximum number of tokens allowed (${window}).`);
      }
    },

    *events({ text, calls, refuse, cite, image }, { body }) {
      const usageMetadata = { promptTokenCount: tokensIn(body), candidatesTokenCount: 10, thoughtsTokenCount: 10 };
      const chunk = (parts, finishReason?, groundingMetadata?) => ({
        candidates: [{ content: { role: 'model', parts }, finishReason, groundingMetadata }],
        usageMetadata,
      });
      if (refuse) return yield { candidates: [{ finishReason: 'SAFETY' }], usageMetadata };
      yield* inHalves('reasoning', REASONING, (text) => chunk([{ text, thought: true }]));
      if (text) yield* inHalves('text', text, (text) => chunk([{ text }]));
      if (image) yield chunk([{ inlineData: { mimeType: 'image/png', data: image } }]);
      // A call comes whole, so its input cannot be broken JSON.
      const parts = calls.map(({ id, name, input }) => ({
        functionCall: { id, name, args: isObject(input) ? input : {} },
      }));
      if (calls.length > 0) yield 'call';
      // The signature is on the first call, or else on an empty last part.
      const [first = { text: '' }, ...others] = parts;
      const thoughtSignature = btoa(newId('sig'));
      signatures.add(thoughtSignature);
      yield chunk([{ ...first, thoughtSignature }, ...others], 'STOP', cite && groundingOf(cite, text));
    },
  });
}

/** It counts bytes. */
function groundingOf(passage, text) {
  const startIndex = Buffer.byteLength(text.slice(0, text.lastIndexOf(passage)));
  const segment = { startIndex, endIndex: startIndex + Buffer.byteLength(passage), text: passage };
  return {
    groundingChunks: [{ web: { uri: SOURCE.url, title: SOURCE.title } }],
    groundingSupports: [{ segment, groundingChunkIndices: [0] }],
  };
}

const partsWith = (key, content) => content?.parts.filter((part) => key in part) ?? [];

function* turnFaults({ contents }) {
  for (const [at, content] of contents.entries()) {
    if (content.parts.length === 0) {
      yield `* GenerateContentRequest.contents[${at}].parts: contents.parts must not be empty.\n`;
    }
    for (const [index, { functionCall: { args = {} } = {} }] of content.parts.entries()) {
      const path = `contents[${at}].parts[${index}].function_call.args`;
      if (isObject(args)) continue;
      yield `Invalid value at '${path}' (type.googleapis.com/google.protobuf.Struct), ${JSON.stringify(args)}`;
    }
    const [before, after] = [contents[at - 1], contents[at + 1]];
    if (partsWith('functionResponse', content).length > 0 && partsWith('functionCall', before).length === 0) {
      yield 'Please ensure that function response turn comes immediately after a function call turn.';
    }
    const calls = partsWith('functionCall', content).length;
    if (calls > 0 && before?.role !== 'user') {
      yield 'Please ensure that function call turn comes immediately after a user turn or after a function response turn.';
    }
    if (calls > 0 && calls !== partsWith('functionResponse', after).length) {
      yield 'Please ensure that the number of function response parts is equal to the number of function call parts of the function call turn.';
    }
  }
}

/** Only the calls since the last question are checked, and of those made at once only the first. */
function* signatureFaults({ contents }, signatures) {
  const question = contents.findLastIndex(({ role, parts }) => role === 'user' && !parts[0]?.functionResponse);
  for (const content of contents.slice(question + 1)) {
    const [call] = partsWith('functionCall', content);
    if (!call || signatures.has(call.thoughtSignature)) continue;
    yield call.thoughtSignature
      ? 'Corrupted thought signature.'
      : 'Function call is missing a thought_signature in functionCall parts.';
  }
}
