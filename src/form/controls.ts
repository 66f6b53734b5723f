import type { Param } from '../codecs/param.js'

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

export function isControl(element: unknown): element is Control {
  const { localName = '', type = '' } = element as Partial<Control>
  return /^(input|select|textarea)$/.test(localName) && !/^(submit|button|reset|image|file)$/.test(type)
}

export const isBox = (control: Control): control is HTMLInputElement =>
  control.type === 'checkbox' || control.type === 'radio'

export const isSelect = (control: Control): control is HTMLSelectElement => control.localName === 'select'

/** Whether its text is the person's own work, and not one of a few choices. */
export const holdsText = (control: Control): boolean => !isBox(control) && !isSelect(control)

const LIMITS = ['rangeUnderflow', 'rangeOverflow', 'tooShort', 'tooLong', 'patternMismatch', 'typeMismatch'] as const

/** Whether it breaks its own `min`, `pattern` or the like. A number has a step of 1 unless told, which is no limit. */
export function isPastOwnLimit(control: Control): boolean {
  const { validity, form } = control
  const isOffStep = validity.stepMismatch && control.hasAttribute('step')
  return !form?.noValidate && (isOffStep || LIMITS.some(limit => validity[limit]))
}

/** A param's controls. A hidden field beside others only stands in for an unticked box, so it is left out. */
export function controlsOf(form: HTMLFormElement, { owns }: Param): Control[] {
  // From the prototype, since a control that is named `elements` hides the form's own.
  const elements = Reflect.get(Object.getPrototypeOf(form) as object, 'elements', form) as HTMLFormControlsCollection
  const controls = [...elements].filter(isControl).filter(control => control.name && owns(control.name))
  const visible = controls.filter(control => control.type !== 'hidden')
  return visible.length ? visible : controls
}
