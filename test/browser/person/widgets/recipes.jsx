// Runs the map and the table of docs/recipes.md.
import L from 'leaflet'
import { createRoot } from 'react-dom/client'
import { keepViewInUrl } from 'recipe-map'
import { Table } from 'recipe-table'

window.map = L.map('map')
keepViewInUrl(window.map)

const rows = Array.from({ length: 100 }, (_, id) => ({ id, price: 100 - id }))
createRoot(document.getElementById('table')).render(
  <Table rows={rows} columns={[{ field: 'id' }, { field: 'price' }]} />,
)
