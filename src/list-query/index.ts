export {
  addExtra,
  addFilterGroups,
  addIncludes,
  addSort,
  resetListQuery,
  setExtra,
  setFilterGroups,
  setIncludes,
  setSort,
} from './helpers.js'
export { listQueryFromJson, listQueryToJson } from './json.js'
export { listQuery } from './schema.js'
export type { ExtraParams, Filter, FilterGroup, FilterOperator, ListQuery, SortRule } from './types.js'
