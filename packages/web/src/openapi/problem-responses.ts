// The responses of `problem`, as OpenAPI describes them.
import type { Fields } from '../../../core/src/index.ts';
import { Definition, possibleCodesOf } from '../../../schema/src/index.ts';
import type { Components } from './components.ts';
import type { RouteInput } from './route-input.ts';

/** The refusals of a body that could not be read. */
const UNREADABLE = [
  { status: 400, id: 'MalformedBodyProblem', code: 'malformedBody', description: 'The body could not be read.' },
  { status: 413, id: 'BodyTooLargeProblem', code: 'bodyTooLarge', description: 'The body is too large.' },
  {
    status: 415,
    id: 'UnsupportedMediaTypeProblem',
    code: 'unsupportedMediaType',
    description: 'The body has another media type, charset or encoding.',
  },
];

/** What reading a query or a form can give, whatever the schema. */
const READING_CODES = ['tooDeep', 'tooManyFields'];

function problemSchema(status: number, code: Fields): Fields {
  const error = {
    type: 'object',
    properties: {
      pointer: {
        type: 'string',
        description: 'Where the error is, such as `#/guests/0/name`. `#` is the whole input.',
      },
      code,
      detail: { type: 'string', description: 'The text, in the language that `Accept-Language` prefers.' },
      meta: { type: 'object', additionalProperties: true, description: 'What a rule adds, where the route shows it.' },
    },
    required: ['pointer', 'code', 'detail'],
  };
  return {
    type: 'object',
    properties: {
      type: { type: 'string' },
      title: { type: 'string' },
      status: { type: 'integer', const: status },
      errors: { type: 'array', items: error },
    },
    required: ['type', 'title', 'status', 'errors'],
  };
}

function codeSchema({ description, codes: ofRules }: RouteInput): Fields {
  const { codes, isOpen } = possibleCodesOf(description);
  // A rule that fails with a text alone has the code `invalid`.
  const all = new Set([...codes, ...READING_CODES, ...(isOpen ? ['invalid'] : []), ...(ofRules ?? [])]);
  const listed = { type: 'string', enum: [...all].sort() };
  return isOpen && !ofRules ? { anyOf: [listed, { type: 'string', description: 'The code of a rule.' }] } : listed;
}

/** A route's problem responses, by status. */
export function problemResponses(route: RouteInput, components: Components): Record<string, Fields> {
  const response = (description: string, draft: Fields): Fields => ({
    description,
    content: { 'application/problem+json': { schema: components.finish(draft, 'output') } },
  });
  const responses: Record<string, Fields> = {
    422: response('The input is not valid.', problemSchema(422, codeSchema(route))),
  };
  // Any other method has its body read, even if the document shows none.
  if (route.methods.every((method) => method === 'GET' || method === 'HEAD')) return responses;
  for (const { status, id, code, description } of UNREADABLE) {
    const definition = new Definition(id);
    definition.schema = problemSchema(status, { type: 'string', enum: [code] });
    responses[status] = response(description, { $ref: definition });
  }
  return responses;
}
