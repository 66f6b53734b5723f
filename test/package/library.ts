// Compiled with `declaration: true` against the installed package, where each inferred type must have a public name.
import {
  array,
  integer,
  json,
  memorySource,
  object,
  params,
  parseQuery,
  refine,
  searchSource,
  string,
} from 'liveparams'
import { listQuery, resetListQuery } from 'liveparams/list-query'
import { defineTool } from 'liveparams/mcp'
import { fromOpenAPI, toJsonSchema, toOpenAPI, toStandardSchema } from 'liveparams/openapi'
import * as react from 'liveparams/react'
import * as rxjs from 'liveparams/rxjs'
import { appOrigin, paramsFromRequest } from 'liveparams/server'
import * as svelte from 'liveparams/svelte'
import { parseUrl, readLink, scoreBaseUrl } from 'liveparams/url'
import * as vue from 'liveparams/vue'

export const schema = {
  q: refine(string(), text => text.trim()),
  range: object({ min: integer(), ids: array(integer(), { default: [] }) }, { style: 'deepObject' }),
  view: json<{ zoom: number }>(),
}

export const core = () => ({
  handle: params(schema),
  parsed: parseQuery(schema, ''),
  modifiers: params.modifiers(),
  snapshot: params.snapshot(),
  sources: [searchSource(), memorySource()] as const,
})

export const useReact = () => [react.useParamGroup(schema), react.useParam('q')] as const
export const useVue = () => [vue.useParamGroup(schema), vue.useParam('q')] as const
export const useSvelte = () =>
  [svelte.useParamGroup(schema), svelte.useParam('q'), svelte.useParamField('q'), svelte.useParamStatus('q')] as const
export const observed = () => [rxjs.params(schema), rxjs.observe(params)] as const

export const optional = () => ({
  described: [toJsonSchema(schema), toOpenAPI(schema), toStandardSchema(schema), fromOpenAPI({}, 'op')] as const,
  links: [readLink('/', schema), parseUrl('/'), scoreBaseUrl('/')] as const,
  server: [appOrigin(), paramsFromRequest(new Request('/'))] as const,
  list: [listQuery, params(listQuery), resetListQuery(params(listQuery).getValue())] as const,
  tool: defineTool(params(schema), { name: 'filter', description: 'Filters the list' }),
})
