import { schema } from '../../../apps/schema.js'

export const useSearch = defineStore('search', () => ({
  q: useParam('q', schema.q),
  filters: useParamGroup({ tags: schema.tags }),
}))
