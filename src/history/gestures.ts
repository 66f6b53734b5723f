/** One thing that the person does: a click, a key, a drag, or a spell of typing in one field. */
export interface Gesture {
  readonly isTyping?: boolean
}

/** What the person is doing. All copies of the library share it: fields may be added, never changed. */
export interface Gestures {
  /** Goes up whenever the person acts, also with each key within a spell of typing. */
  acts: number
  latest?: Gesture
  /** The gesture whose event is being handled, or the drag that is under way. */
  current(): Gesture | undefined
}

/** A pause of this many milliseconds ends a spell of typing. */
const TYPING_PAUSE = 2000

/** The events that one act may set off, in their order. */
const STAGES = ['pointerdown', 'keydown', 'click', 'input', 'change']
const RELEASES = ['pointerup', 'pointercancel', 'mouseup', 'touchend']
const AFTER_TYPING = ['keyup', 'compositionend', 'change', 'blur', 'focusout']

/** Sliders count, since arrow keys move them as they do a number. */
function takesTyping(target: unknown): boolean {
  const { localName, type = '', isContentEditable } = target as Partial<HTMLInputElement>
  if (localName === 'input') return !/^(checkbox|radio|file|button|submit|reset|image)$/.test(type)
  return localName === 'textarea' || !!isContentEditable
}

function startWatching(): Gestures {
  let typing: { readonly gesture: Gesture; readonly field: unknown; readonly lastKeyAt: number } | undefined
  let drag: Gesture | undefined
  let lastStage: { readonly type: string; readonly target: unknown } | undefined
  let handling: { readonly event: Event; readonly gesture: Gesture | undefined } | undefined
  let hasSeenPerson = false

  const gestures: Gestures = { acts: 0, current: () => (handling?.event.eventPhase ? handling.gesture : drag) }

  function act(gesture: Gesture = {}): Gesture {
    gestures.acts++
    gestures.latest = gesture
    return gesture
  }

  function type(field: unknown, isComposing: boolean): Gesture {
    const now = performance.now()
    const spell = typing?.field === field ? typing : undefined
    const goesOn = spell && (isComposing || now - spell.lastKeyAt < TYPING_PAUSE)
    typing = { gesture: act(goesOn ? spell.gesture : { isTyping: true }), field, lastKeyAt: now }
    return typing.gesture
  }

  function press({ key, keyCode, isComposing, repeat }: KeyboardEvent, target: unknown): Gesture | undefined {
    if (/^(Shift|Control|Alt|Meta)$/.test(key)) return drag
    drag = undefined
    // Safari ends a composition before the key that confirms it, which then has only this code to tell it by.
    const isForComposition = isComposing || keyCode === 229
    const endsTyping = !isForComposition && (key === 'Enter' || key === 'Escape')
    if (endsTyping) typing = undefined
    else if (takesTyping(target) && key !== 'Tab') return type(target, isComposing)
    return act(repeat ? gestures.latest : undefined)
  }

  /** A click follows its press, and an input and a change follow either, as parts of one act. */
  function followsLastStage(type: string, target: unknown): boolean {
    if (!lastStage || STAGES.indexOf(type) <= STAGES.indexOf(lastStage.type)) return false
    return target === lastStage.target || (type === 'click' && lastStage.type === 'pointerdown')
  }

  function gestureOf(event: Event, target: unknown): Gesture | undefined {
    if (event.type === 'keydown') return press(event as KeyboardEvent, target)
    if (event.type === 'pointerdown') {
      drag = act()
      return drag
    }
    if (event.type === 'input' && takesTyping(target)) return drag ?? type(target, (event as InputEvent).isComposing)
    if (typing && typing.field === target && AFTER_TYPING.includes(event.type)) return typing.gesture
    if (STAGES.includes(event.type) && !followsLastStage(event.type, target)) return act()
    return gestures.latest
  }

  function hear(event: Event) {
    // What a script dispatches is not the person's doing. In a test, though, scripts play the person.
    hasSeenPerson ||= event.isTrusted
    if (handling?.event.eventPhase || (hasSeenPerson && !event.isTrusted)) return
    const target = event.composedPath()[0]
    handling = { event, gesture: gestureOf(event, target) }
    if (STAGES.includes(event.type)) lastStage = { type: event.type, target }
    if (RELEASES.includes(event.type)) drag = undefined
    if (event.type === 'focusout' && typing?.field === target) typing = undefined
  }

  // A menu or a dialog may swallow the release.
  function noticeLostRelease({ buttons, isTrusted }: PointerEvent) {
    if (isTrusted && !buttons) drag = undefined
  }

  const types = [...STAGES, ...RELEASES, ...AFTER_TYPING]
  const early = { capture: true, passive: true }
  for (const type of types) window.addEventListener(type, hear, early)
  window.addEventListener('pointermove', noticeLostRelease, early)
  // The library may be used for the first time by the handler of such an event.
  if (window.event && types.includes(window.event.type)) hear(window.event)
  return gestures
}

const GESTURES = Symbol.for('liveparams.gestures')
const NOBODY: Gestures = { acts: 0, current: () => undefined }

/** Started on first use. */
export function watchGestures(): Gestures {
  if (typeof window === 'undefined' || !window.addEventListener) return NOBODY
  const holder = window as { [GESTURES]?: Gestures }
  holder[GESTURES] ??= startWatching()
  return holder[GESTURES]
}
