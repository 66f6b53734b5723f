/** Who is at the page: a person, whose input is heard, or a script that plays one, as in a test. */
export interface Player {
  /** False in jsdom and happy-dom. */
  readonly canBePerson: boolean
  /** Real input was heard. */
  noteInput(): void
  isScripted(): boolean
  /** Whether an event that a script has dispatched stands for a person's. */
  isPlayedBy(event: Event): boolean
}

/** Browsers report an activation for 5 s after the input that caused it. */
const ACTIVATION_TIME = 5500

export function watchPlayer(): Player {
  const { userActivation, webdriver } = (globalThis.navigator ?? {}) as Partial<Navigator>
  let lastInputAt = -Infinity
  let lastBackAt = -Infinity
  /** Who was last known to play. Of what a person does in a child frame, the page hears nothing. */
  let player: 'nobody' | 'person' | 'person in a frame' | 'script' = 'nobody'

  /** In the run that starts the listening, nobody knows whether a link came after the act. It is judged as a script's. */
  let isStarting = !!window.event?.isTrusted && !!userActivation?.isActive
  void Promise.resolve().then(() => {
    isStarting = false
  })

  function noteInput() {
    player = 'person'
    lastInputAt = performance.now()
  }

  function isScripted(): boolean {
    if (!userActivation || isStarting || player === 'script') return true
    if (!userActivation.isActive) return false
    if (player === 'person in a frame' && isFrame(document.activeElement)) {
      // Just after Back the activation may be older than it. Only a message then speaks for a new act.
      return performance.now() - lastBackAt > ACTIVATION_TIME || window.event?.type === 'message'
    }
    if (performance.now() - lastInputAt < ACTIVATION_TIME) return false
    // No input explains the activation. Outside automation it is one act, such as the tap that made this code load.
    if (webdriver) player = 'script'
    else void Promise.resolve().then(noteInput)
    return true
  }

  function isPlayedBy({ type, target }: Event): boolean {
    // Between real clicks and keys, automation still picks an option or a date by dispatching an `input`.
    if (lastInputAt >= 0) return !!webdriver && type === 'input' && !!(target as Element).matches?.('select, :focus')
    // Test tools press before they click or type, and a page that calls `click()` by itself does not.
    if (type.endsWith('down')) player = 'script'
    return isScripted()
  }

  function noteFrame({ target }: Event) {
    if (player !== 'script' && (target === window || isFrame(target))) player = 'person in a frame'
  }

  window.addEventListener('popstate', () => {
    lastBackAt = performance.now()
  })
  window.addEventListener('blur', noteFrame)
  window.addEventListener('pointerover', noteFrame, true)
  return { canBePerson: !!userActivation, noteInput, isScripted, isPlayedBy }
}

const isFrame = (target: unknown) => (target as Element | null)?.localName === 'iframe'
