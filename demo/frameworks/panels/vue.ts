import { useParamField, useParamGroup } from 'liveparams/vue'
import { defineComponent } from 'vue'
import { filters } from '../../catalogue/filters.js'
import { summary } from '../summary.js'

export const VueCatalogue = defineComponent({
  setup() {
    const values = useParamGroup(filters)
    const rating = useParamField('minRating', filters.minRating)
    return { values, rating, summary }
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
    <label class="field">
      Lowest rating
      <input type="number" step="any"
        aria-describedby="vue-issue" v-bind="rating.props" />
    </label>
    <p id="vue-issue" class="error" aria-live="polite">
      {{ rating.issue?.message }}
    </p>
  `,
})
