import { useParamGroup } from 'liveparams/react'
import { filters } from '../../catalogue/filters.js'
import { summary } from '../summary.js'

export function ReactCatalogue() {
  const [values, set] = useParamGroup(filters, { debounce: 200 })
  return (
    <>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        value={values.q}
        onChange={event => set({ q: event.target.value })}
      />
      <input
        type="range"
        aria-label="Highest price"
        max="400"
        value={values.maxPrice}
        onChange={event => set({ maxPrice: +event.target.value })}
      />
      <ul>
        {summary(values).map(line => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </>
  )
}
