import { useParamGroup } from 'liveparams/vue'
import { defineComponent } from 'vue'
import { filters } from '../../catalogue/filters.js'
import { summary } from '../summary.js'

export const VueCatalogue = defineComponent({
  setup() {
    const values = useParamGroup(filters, { debounce: 200 })
    return { values, summary }
  },
  template: `
    <input type="search" aria-label="Search" placeholder="Search"
      v-model="values.q" />
    <input type="range" aria-label="Highest price" max="400"
      v-model.number="values.maxPrice" />
    <ul>
      <li v-for="line in summary(values)" :key="line">
        {{ line }}
      </li>
    </ul>
  `,
})
