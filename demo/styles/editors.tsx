import { asJson } from '../common/json-text.js'
import { NotationField } from '../common/notation-field.js'
import { fromText, NAME, toText } from './notation.js'
import { formatOf, isForPaths, type Picks } from './picks.js'
import { shapes } from './shapes.js'
import { valueHandle } from './state.js'

function declarationOf(picks: Picks): string {
  const { style, explode } = formatOf(picks)
  const options = `{\n  style: '${style}',\n${explode === undefined ? '' : `  explode: ${explode},\n`}}`
  const usage = isForPaths(style)
    ? `parseParam('${NAME}', segment, codec)`
    : `params('${NAME}', codec).watch(console.log)`
  return `const codec = ${shapes[picks.shape].source}${options})\n\n${usage}`
}

export function Editors({ picks }: { picks: Picks }) {
  const { getValue, setValue } = valueHandle(picks)
  const inPath = isForPaths(picks.style)
  return (
    <section className="card stack" aria-label="Editors">
      <NotationField
        name="value"
        label="Value"
        hint="As JSON. Try a comma, a pipe or an emoji in a string."
        rows={8}
        {...asJson(getValue, setValue, 2)}
      />
      <NotationField
        name="url"
        label={inPath ? 'URL: a segment of the path' : 'URL: the query'}
        hint={
          inPath
            ? 'This page cannot change its path, so it keeps the segment after the #.'
            : 'You can also edit it in the address bar.'
        }
        read={() => toText(picks, getValue())}
        write={text => setValue(fromText(picks, text))}
      />
      <pre className="code" tabIndex={0} role="group" aria-label="Declaration">
        {declarationOf(picks)}
      </pre>
    </section>
  )
}
