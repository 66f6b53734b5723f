// Components from real libraries, bound as their own docs would bind any state.
import * as Slider from '@radix-ui/react-slider'
import { ElInputNumber, ElSlider } from 'element-plus'
import { integer, string } from 'liveparams'
import { useParam as useReactParam } from 'liveparams/react'
import { useParam } from 'liveparams/vue'
import { createRoot } from 'react-dom/client'
import { createApp, h } from 'vue'
import { createVuetify } from 'vuetify'
import { VDataTable } from 'vuetify/components/VDataTable'
import { VSlider } from 'vuetify/components/VSlider'
import { VTextField } from 'vuetify/components/VTextField'

const model = (ref, name = 'modelValue') => ({ [name]: ref.value, [`onUpdate:${name}`]: next => (ref.value = next) })
const items = Array.from({ length: 100 }, (_, index) => ({ name: `${index % 2 ? 'oak' : 'elm'} ${index}` }))

function setup() {
  const count = useParam('v', integer({ default: 20 }))
  const level = useParam('level', integer({ default: 0 }))
  const volume = useParam('volume', integer({ default: 0 }))
  const search = useParam('search', string({ default: '' }))
  const page = useParam('page', integer({ default: 1 }), { keepOnBack: location.pathname === '/kept' })
  return () => [
    h(ElInputNumber, { id: 'count', max: 100, ...model(count) }),
    h(ElSlider, { showTooltip: false, ...model(level) }),
    h(VSlider, { id: 'volume', step: 1, ...model(volume) }),
    h(VTextField, { id: 'search', ...model(search) }),
    h(VDataTable, { items, search: search.value, ...model(page, 'page') }),
  ]
}

function RadixSlider() {
  const [price, setPrice] = useReactParam('price', integer({ default: 0 }))
  return (
    <form>
      <Slider.Root id="radix" name="price" value={[price]} onValueChange={([next]) => setPrice(next)}>
        <Slider.Track />
        <Slider.Thumb id="thumb" />
      </Slider.Root>
    </form>
  )
}

document.body.insertAdjacentHTML(
  'afterbegin',
  `<style>#app { width: 500px } #radix { display: block; position: relative; width: 400px; height: 30px }</style>
  <a id="link" href="/list?v=500">Too many</a><div id="react"></div>`,
)
createApp({ setup }).use(createVuetify()).mount('#app')
createRoot(document.getElementById('react')).render(<RadixSlider />)
