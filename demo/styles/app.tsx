import { useParamGroup } from 'liveparams/react'
import { Editors } from './editors.js'
import { fitting } from './notation.js'
import { picksSchema } from './picks.js'
import { StylePicker } from './style-picker.js'

export function App() {
  const [picked] = useParamGroup(picksSchema)
  const picks = fitting(picked)
  return (
    <div className="columns">
      <StylePicker picks={picks} />
      <Editors picks={picks} />
    </div>
  )
}
