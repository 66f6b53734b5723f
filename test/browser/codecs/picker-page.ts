import flatpickr from 'flatpickr'
import { localDate, params } from 'liveparams'

const day = params('day', localDate())

const picker = flatpickr(document.querySelector('#app')!, {
  inline: true,
  onChange: ([picked]) => void day.setValue(picked),
})
day.watch(value => picker.setDate(value ?? []))
