import { watchPlayer } from './player.js'

/** One thing that the person does: a click, a key, a drag, a turn of the wheel, or a spell of typing in one field. */
export interface Gesture {
  readonly isTyping?: boolean
  /** A write has asked for a history entry in its name. */
  hasEntry?: boolean
}

/** What the person is doing. All copies of the library share it: fields may be added, never changed. */
export interface Gestures {
  /** Goes up whenever the person acts, also with each key within a spell of typing. */
  acts: number
  latest?: Gesture
  /** The gesture whose event is being handled, or the drag that is under way. */
  current(): Gesture | undefined
  /** Counts an act that no event tells of. */
  act?(): void
  /** Whether scripts play the person. They do where this is missing. */
  isScripted?(): boolean
  /** Called before an act is counted. Missing where no person can act. */
  readonly beforeAct?: Set<() => void>
}

// In milliseconds: the pauses that end a spell of typing and a turn of the wheel, and how late a tap's click may come.
const TYPING_PAUSE = 2000
const WHEEL_PAUSE = 500
const CLICK_DELAY = 400

/** The events that one act may set off, in their order. */
const STAGES = ['pointerdown', 'keydown', 'click', 'paste', 'drop', 'input', 'change']
const RELEASES = ['pointerup', 'pointercancel', 'mouseup', 'touchend']
const AFTER_TYPING = ['keyup', 'compositionend', 'change', 'blur', 'focusout']

type Target = Partial<HTMLInputElement>

/** Sliders count, since arrow keys move them as they do a number. */
function takesTyping(target: Target): boolean {
  const { localName, type = '', isContentEditable } = target
  if (localName === 'input') return !/^(checkbox|radio|file|button|submit|reset|image)$/.test(type)
  return localName === 'textarea' || isContentEditable || /slider|spinbutton/.test(target.getAttribute?.('role') ?? '')
}

/** The mouse buttons and keys that go Back or Forward. An entry made for one of them is all that it would undo. */
function isForTraversal({ button, key, altKey, metaKey }: PointerEvent & KeyboardEvent): boolean {
  return button === 3 || button === 4 || (altKey || metaKey ? /^(ArrowLeft|ArrowRight|\[|])$/ : /^Browser/).test(key)
}

function startWatching(): Gestures {
  const player = watchPlayer()
  /** The keys or the turns of the wheel that make one gesture, so long as they come close together. */
  let spell: { readonly gesture: Gesture; readonly on: unknown; readonly lastAt: number } | undefined
  let drag: Gesture | undefined
  let lastStage: { readonly type: string; readonly target: Target } | undefined
  let lastPressAt = -Infinity
  let handling: { readonly event: Event; readonly gesture: Gesture | undefined } | undefined

  const gestures: Gestures = {
    acts: 0,
    current: () => (handling?.event.eventPhase ? handling.gesture : drag),
    act,
    isScripted: player.isScripted,
    beforeAct: player.canBePerson ? new Set() : undefined,
  }

  function act(gesture: Gesture = {}): Gesture {
    gestures.beforeAct?.forEach(listener => listener())
    gestures.acts++
    gestures.latest = gesture
    return gesture
  }

  function type(field: unknown, isComposing?: boolean): Gesture {
    const now = performance.now()
    const last = spell?.on === field ? spell : undefined
    const goesOn = last && (isComposing || now - last.lastAt < TYPING_PAUSE)
    spell = { gesture: act(goesOn ? last.gesture : { isTyping: true }), on: field, lastAt: now }
    return spell.gesture
  }

  /** Only its first event is an act, since a swipe that went Back still rolls on afterwards. */
  function turnWheel({ timeStamp }: Event): Gesture {
    const last = spell?.on === 'wheel' && spell.gesture === gestures.latest ? spell : undefined
    spell = {
      gesture: last && timeStamp - last.lastAt < WHEEL_PAUSE ? last.gesture : act(),
      on: 'wheel',
      lastAt: timeStamp,
    }
    return spell.gesture
  }

  function press({ key, keyCode, isComposing, repeat }: KeyboardEvent, target: Target): Gesture | undefined {
    // Autofill comes with presses of no key.
    if (/^(Shift|Control|Alt|Meta|undefined)$/.test(key)) return drag
    drag = undefined
    // Safari ends a composition before the key that confirms it, which then has only this code to tell it by.
    const isForComposition = isComposing || keyCode === 229
    const endsTyping = !isForComposition && (key === 'Enter' || key === 'Escape')
    if (endsTyping) spell = undefined
    else if (takesTyping(target) && key !== 'Tab') return type(target, isComposing)
    return repeat ? gestures.latest : act()
  }

  /** A click follows its press, and an input and a change follow either. One that follows nothing is an act itself. */
  function isSequel({ type, isTrusted, timeStamp }: Event, target: Target): boolean {
    if (isTrusted && timeStamp - lastPressAt < CLICK_DELAY) return true
    if (!lastStage || STAGES.indexOf(type) <= STAGES.indexOf(lastStage.type)) return false
    return target === lastStage.target || (lastStage.type === 'pointerdown' && type === (isTrusted ? 'drop' : 'click'))
  }

  function gestureOf(event: Event, target: Target): Gesture | undefined {
    const { isTrusted, isPrimary, isComposing, inputType } = event as PointerEvent & InputEvent
    if (isForTraversal(event as PointerEvent & KeyboardEvent)) return undefined
    if (event.type === 'keydown') return press(event as KeyboardEvent, target)
    if (event.type === 'wheel') return turnWheel(event)
    if (event.type === 'pointerdown') {
      // A second finger makes a pinch of the first one's drag.
      drag = isTrusted && !isPrimary ? gestures.latest : act()
      return drag
    }
    if (event.type === 'input') {
      if (isTrusted && target.matches?.(':autofill')) return type('autofill')
      if (drag) spell = undefined
      // In a closed shadow root only the event tells that it comes from a field.
      if (inputType || takesTyping(target)) return drag ?? type(target, isComposing)
    }
    if (spell?.on === target && AFTER_TYPING.includes(event.type)) return spell.gesture
    return STAGES.includes(event.type) && !isSequel(event, target) ? act() : gestures.latest
  }

  function follow(event: Event, target: Target) {
    const { type, isTrusted, timeStamp } = event
    const { acts } = gestures
    handling = { event, gesture: gestureOf(event, target) }
    const isPress = /^(key|pointer)/.test(type)
    if (isTrusted && isPress) lastPressAt = timeStamp
    // The browser also trusts the `blur` and `change` that a script's `focus()` or `click()` sets off.
    if (isTrusted && (isPress || type === 'wheel' || gestures.acts !== acts)) player.noteInput()
    if (RELEASES.includes(type)) drag = undefined
    if (type === 'focusout' && spell?.on === target) spell = undefined
  }

  function hear(event: Event) {
    if (handling?.event.eventPhase) return
    const target = event.composedPath()[0] as Target
    if (event.isTrusted || player.isPlayedBy(event)) follow(event, target)
    if (STAGES.includes(event.type)) lastStage = { type: event.type, target }
  }

  function hearMove({ buttons, isTrusted }: PointerEvent) {
    if (!isTrusted) return
    player.noteInput()
    // A menu or a dialog may swallow the release.
    if (!buttons) drag = undefined
  }

  const types = [...STAGES, ...RELEASES, ...AFTER_TYPING, 'wheel']
  const early = { capture: true, passive: true }
  for (const type of types) window.addEventListener(type, hear, early)
  window.addEventListener('pointermove', hearMove, early)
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
