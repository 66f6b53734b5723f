// Leaflet and d3-zoom, wired in the plainest way: a write on every move.
import { select } from 'd3-selection'
import { zoom } from 'd3-zoom'
import L from 'leaflet'
import { number, params } from 'liveparams'

const view = params({ lat: number({ default: 50 }), lng: number({ default: 0 }), zoom: number({ default: 8 }) })
const centre = () => ({ ...map.getCenter(), zoom: map.getZoom() })
const map = (window.map = L.map('map').setView(view.getValue(), view.getValue().zoom))
window.moves = 0
window.isMoving = false
let written

map.on('movestart', () => (window.isMoving = true))
map.on('moveend', () => (window.isMoving = false))
map.on('move', () => {
  window.moves++
  written = centre()
  view.setValue(written)
})
view.onChange(next => next.lng === written?.lng || map.flyTo(next, next.zoom, { duration: 0.4 }))
document.getElementById('fly').onclick = () => map.flyTo([48, 2], 8, { duration: 0.6 })

const scale = params('k', number({ default: 1 }))
select('#chart').call(zoom().on('zoom', ({ transform }) => scale.setValue(Number(transform.k.toFixed(2)))))
