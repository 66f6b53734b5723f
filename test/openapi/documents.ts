import { fromOpenAPI } from 'liveparams/openapi'

/** A document with one operation, `op`. */
export const documentWith = (parameters, { path = '/pets', ...rest } = {}) => ({
  ...(!rest.swagger && { openapi: '3.1.0' }),
  info: { title: 'Pets', version: '1' },
  paths: { [path]: { get: { operationId: 'op', parameters, responses: { 200: { description: 'OK' } } } } },
  ...rest,
})

export const inQuery = (name, schema, rest = {}) => ({ name, in: 'query', schema, ...rest })
export const inPath = (name, schema, rest = {}) => ({ name, in: 'path', required: true, schema, ...rest })

export const STRING = { type: 'string' }
export const INTEGER = { type: 'integer' }
export const arrayOf = (items, rest = {}) => ({ type: 'array', items, ...rest })
export const objectOf = (properties, rest = {}) => ({ type: 'object', properties, ...rest })
export const ref = name => ({ $ref: `#/components/schemas/${name}` })

/** The schema of `op`, and what was reported on the way. */
export function convert(parameters, rest = {}, options = {}) {
  const fallbacks = []
  const onFallback = ({ message }) => fallbacks.push(message)
  return { schema: fromOpenAPI(documentWith(parameters, rest), 'op', { ...options, onFallback }), fallbacks }
}
