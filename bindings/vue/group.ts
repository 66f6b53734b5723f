import { reactive } from 'vue'
import { createCell, type Cell } from './cell.js'
import type { Connection } from './connection.js'
import { skippingHydration } from './internals.js'

type Values = Record<string, unknown>

/** A reactive object with a cell for each of a group's values. Its keys follow the schema's. */
export function createGroup(connection: Connection<unknown>): Values {
  const cells = new Map<string | symbol, Cell>()

  const properties = new Proxy<Values>(
    {},
    {
      deleteProperty(target, key) {
        const cell = cells.get(key)
        if (!cell) return Reflect.deleteProperty(target, key)
        // The param goes, and its property stays.
        cell.ref.value = undefined
        return true
      },
    },
  )
  const group = reactive(skippingHydration(properties))

  function add(key: string, values: Values) {
    const cell = createCell(connection, { pick: all => (all as Values)[key], wrap: value => ({ [key]: value }) })
    cells.set(key, cell)
    cell.show(values)
    group[key] = cell.ref
  }

  function drop(key: string | symbol) {
    cells.delete(key)
    Reflect.deleteProperty(group, key)
  }

  connection.follow((value, old) => {
    const values = value as Values
    for (const [key, cell] of cells) {
      if (Object.hasOwn(values, key)) cell.show(values, old)
      else drop(key)
    }
    for (const key of Object.keys(values)) if (!cells.has(key)) add(key, values)
  })
  return group
}
