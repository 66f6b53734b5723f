import type { Style } from 'liveparams'
import { attempt } from '../common/attempt.js'
import { useFromUrl } from '../common/use-from-url.js'
import { misfitOf, toText } from './notation.js'
import { PATH_STYLES, QUERY_STYLES, takesExplode, type Picks } from './picks.js'
import { SHAPE_NAMES } from './shapes.js'
import { pick, valueHandle } from './state.js'

function StyleOption({ picks, style }: { picks: Picks; style: Style }) {
  const option = { ...picks, style }
  const misfit = misfitOf(option)
  const preview = useFromUrl(() => attempt(() => toText(option, valueHandle().getValue())).value ?? '')
  return (
    <label className="style-option">
      <input
        type="radio"
        name="style"
        value={style}
        checked={style === picks.style}
        disabled={!!misfit}
        onChange={() => pick({ style })}
      />
      <span className="label">{style}</span>
      {misfit ? (
        <span className="hint" title={misfit}>
          Not for this kind of value
        </span>
      ) : (
        <code>{preview}</code>
      )}
    </label>
  )
}

export function StylePicker({ picks }: { picks: Picks }) {
  const optionFor = (style: Style) => <StyleOption key={style} picks={picks} style={style} />
  return (
    <section className="card stack" aria-label="Style">
      <fieldset>
        <legend>Kind of value</legend>
        <div className="chips">
          {SHAPE_NAMES.map(shape => (
            <label key={shape} className="check">
              <input
                type="radio"
                name="shape"
                value={shape}
                checked={shape === picks.shape}
                onChange={() => pick({ shape })}
              />
              {shape}
            </label>
          ))}
        </div>
      </fieldset>
      <fieldset>
        <legend>Styles for a query</legend>
        {QUERY_STYLES.map(optionFor)}
      </fieldset>
      <fieldset>
        <legend>Styles for a path</legend>
        {PATH_STYLES.map(optionFor)}
      </fieldset>
      <label className="check">
        <input
          type="checkbox"
          role="switch"
          name="explode"
          checked={picks.explode}
          disabled={!takesExplode(picks.style)}
          onChange={event => pick({ explode: event.target.checked })}
        />
        Explode <span className="hint">in form and the path styles</span>
      </label>
    </section>
  )
}
