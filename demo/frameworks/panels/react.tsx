import { useParamField, useParamGroup } from 'liveparams/react'
import { filters } from '../../catalogue/filters.js'
import { summary } from '../summary.js'

export function ReactCatalogue() {
  const [values, set] = useParamGroup(filters)
  const rating = useParamField('minRating', filters.minRating)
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
      <label className="field">
        Lowest rating
        <input
          type="number"
          step="any"
          aria-describedby="react-issue"
          {...rating.props}
        />
      </label>
      <p id="react-issue" className="error" aria-live="polite">
        {rating.issue?.message}
      </p>
    </>
  )
}
