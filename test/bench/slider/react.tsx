import { createRoot } from 'react-dom/client'
import { counters, KEYS } from './drive.ts'

/** Mounts one component per key. `useValue` is the contender's hook, with its codec written inline. */
export function mountReact(useValue, wrap = children => children) {
  function Cell({ name }) {
    const [value, setValue] = useValue(name)
    counters.renders++
    if (name === KEYS[0]) counters.set = setValue
    return <output>{value}</output>
  }
  createRoot(document.getElementById('app')).render(wrap(KEYS.map(name => <Cell key={name} name={name} />)))
}
