// Pages that write late, by themselves or in many steps. Each gets an element, a maker of handles, and a way to navigate.

let waiting = 0

export const isBusy = () => waiting > 0

/** `setTimeout`, for which a test can wait. */
function later(task, delay = 30) {
  waiting++
  let isOver = false
  const end = () => void (isOver || (waiting--, (isOver = true)))
  const timer = setTimeout(() => (task(), end()), delay)
  return () => (clearTimeout(timer), end())
}

function repeat(times, task, delay) {
  if (times) later(() => (task(times), repeat(times - 1, task, delay)), delay)
}

function fill(element, html) {
  element.innerHTML = html
  return Object.fromEntries([...element.querySelectorAll('[id]')].map(part => [part.id, part]))
}

const PAD =
  '<div id="pad" style="height: 120px; overflow: auto; touch-action: none"><div style="height: 9000px"></div></div>'

export const cases = {
  idFromServer(element, param) {
    const id = param('id')
    let made = 0
    const isOnItsPage = () => location.href.includes('/other')
    const ask = () => isOnItsPage() && !id.getValue() && later(() => isOnItsPage() && id.setValue(`n${++made}`))
    param('page').watch(ask)
    id.onChange(ask)
  },

  player(element, param) {
    later(() => param('view').setValue('first'))
    later(() => repeat(6, left => param('t').setValue(String(7 - left)), 50), 60)
  },

  carousel(element, param) {
    const { next, box } = fill(element, '<button id="next">Next</button><input id="box" type="checkbox">')
    next.onclick = () => param('slide').setValue(slide => String(Number(slide ?? 0) + 1))
    box.onchange = () => param('on').setValue(String(box.checked))
    repeat(3, () => (next.focus(), next.click(), box.click()), 50)
  },

  lateAfterClicks(element, param) {
    const { next } = fill(element, '<button id="next">Next</button>')
    const [sheet, row] = [param('part'), param('row')]
    next.onclick = () => {
      later(() => sheet.setValue(last => String(Number(last ?? 0) + 1)))
      later(() => row.setValue(`first-of-${sheet.getValue()}`), 90)
    }
  },

  lateTyping(element, param) {
    const { debounced, framed } = fill(element, '<input id="debounced"><input id="framed">')
    const [a, b] = [param('a'), param('b')]
    let cancel
    debounced.oninput = () => {
      cancel?.()
      cancel = later(() => a.setValue(debounced.value), 5)
    }
    framed.oninput = () => requestAnimationFrame(() => b.setValue(framed.value))
  },

  throttledSlider(element, param) {
    const { range } = fill(element, '<input id="range" type="range" value="0">')
    const v = param('v')
    range.oninput = () => {
      const { value } = range
      later(() => v.setValue(value), 80)
    }
  },

  spinButton(element, param) {
    const { spin } = fill(element, '<div id="spin" role="spinbutton" tabindex="0">Count</div>')
    // The page's first handle is made by the first key's handler.
    spin.onkeydown = () => param('n').setValue(n => String(Number(n ?? 0) + 1))
  },

  scrollSpy(element, param) {
    const { pad } = fill(element, PAD)
    const y = param('y')
    pad.onscroll = () => later(() => y.setValue(String(Math.round(pad.scrollTop))), 100)
  },

  fling(element, param) {
    const { pad } = fill(element, PAD)
    const x = param('x')
    pad.onpointermove = event => event.buttons && x.setValue(String(event.clientX))
    pad.onpointerup = () => repeat(4, left => x.setValue(`rest-${left}`))
  },

  label(element, param) {
    const { name, box } = fill(element, '<label id="name" for="box">Gift wrap</label><input id="box" type="checkbox">')
    const seen = param('seen')
    name.onclick = () => seen.setValue('1')
    box.onchange = () => later(() => param('wrap').setValue('1'))
  },

  commitOnLeaving(element, param) {
    const { title, next, tab } = fill(
      element,
      '<input id="title"><button id="next">Next</button><button id="tab">Tab</button>',
    )
    tab.onmousedown = () => param('tab').setValue('2')
    tab.onclick = () => param('seen').setValue('1')
    const saved = param('title')
    title.onchange = () => saved.setValue(title.value)
    next.onclick = () => param('part').setValue('2')
  },

  frame(element, param) {
    const child = `<body style='margin: 0; height: 100px' onclick='parent.postMessage(1, &quot;*&quot;)' onload='parent.postMessage(0, &quot;*&quot;)'>`
    const { outside } = fill(
      element,
      `<button id="outside">Outside</button><iframe id="child" height="60" srcdoc="${child}"></iframe>`,
    )
    waiting++
    outside.onclick = () => param('out').setValue('1')
    addEventListener('message', ({ data }) =>
      data ? param('in').setValue(n => String(Number(n ?? 0) + 1)) : waiting--,
    )
  },

  dialog(element, param, go) {
    const names = ['open', 'close', 'inner', 'closeInner', 'filter', 'save', 'leave']
    const buttons = fill(element, names.map(name => `<button id="${name}">${name}</button>`).join(''))
    const [order, inner] = ['order', 'inner'].map(key => param(key, { updateMode: 'back' }))
    const close = handle => {
      waiting++
      const landed = handle.remove()
      window.closing = { atOnce: handle.getValue() ?? null }
      landed.then(outcome => ((window.closing.outcome = outcome), waiting--))
    }
    buttons.open.onclick = () => order.setValue('7')
    buttons.close.onclick = () => close(order)
    buttons.inner.onclick = () => inner.setValue('1')
    buttons.closeInner.onclick = () => close(inner)
    buttons.filter.onclick = () => param('status').setValue('open')
    buttons.save.onclick = () => (close(order), param('status').setValue('paid'))
    buttons.leave.onclick = () => (close(order), go('/other'))
  },

  pinch(element, param) {
    const { pad } = fill(element, PAD)
    const fingers = param('fingers')
    pad.ontouchmove = ({ touches }) => fingers.setValue(`${touches.length}-${touches[touches.length - 1].clientX}`)
  },

  dropZone(element, param) {
    const { pad, note } = fill(element, PAD + '<input id="note">')
    const [file, text] = [param('file'), param('note')]
    pad.ondragover = event => event.preventDefault()
    pad.ondrop = event => {
      event.preventDefault()
      const name = event.dataTransfer.getData('text')
      later(() => file.setValue(name))
    }
    note.oninput = () => later(() => text.setValue(note.value))
  },

  address(element, param) {
    const parts = ['name', 'street-address', 'postal-code', 'address-level2']
    const inputs = parts.map((part, index) => `<input id="f${index}" name="${part}" autocomplete="${part}">`)
    const { form } = fill(element, `<form id="form">${inputs.join('')}</form>`)
    const handles = Object.fromEntries(parts.map((part, index) => [part, param(`f${index}`)]))
    form.oninput = ({ target }) => handles[target.name].setValue(target.value)
  },

  keptOnBack(element, param) {
    const { turn, find } = fill(element, '<button id="turn">Page 3</button><button id="find">Search</button>')
    const [sheet, term] = [param('leaf', { keepOnBack: true }), param('term')]
    turn.onclick = () => sheet.setValue('3')
    find.onclick = () => term.setValue('oak')
    window.resets = []
    term.onChange(() => later(() => sheet.setValue('1').then(landed => window.resets.push(landed))))
  },
}
