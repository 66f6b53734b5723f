import type { CodecDefinition } from '../codecs/codec.js'
import type { Param } from '../codecs/param.js'
import type { Issue } from '../codecs/problems.js'
import { fitsOneField, readText, splitItems, type Entry } from '../handles/field-text.js'
import { parsePair, type Pair } from '../query/pairs.js'
import { encodeText } from '../query/percent.js'
import { holdsText, isBox, isSelect, type Control } from './controls.js'
import { partNamed } from './parts.js'

/** What a control would submit, less what is blank. */
function textsIn(control: Control): string[] {
  if (isBox(control)) return control.checked ? [control.value] : []
  const texts = isSelect(control) ? [...control.options].filter(each => each.selected) : [control]
  return texts.map(({ value }) => value).filter(Boolean)
}

/** Reads named texts as the query of a plain GET form would be read. */
export function readTexts(param: Param, texts: { name: string; value: string }[], others: Pair[] = []): Entry {
  const pairs = texts.map(({ name, value }) => parsePair(`${encodeText(name)}=${encodeText(value)}`))
  const issues: Issue[] = []
  const value = param.read([...pairs, ...others], issues)
  return { value, problem: issues[0]?.message }
}

/** No choice at all means "not set", unless that would bring back a default with something chosen. */
function noChoice({ type, options }: CodecDefinition, first: Control): unknown {
  if (type === 'boolean' && first.type === 'checkbox' && options.default) return false
  return Array.isArray(options.default) && options.default.length ? [] : undefined
}

/** Each choice is one item, whatever separators its text holds. */
function readChoices(item: CodecDefinition, choices: string[]): Entry {
  const entries = choices.map(choice => readText(item, choice))
  return { value: entries.map(entry => entry.value), problem: entries.find(entry => entry.problem)?.problem }
}

/** `current` is the param's pairs, of which an object keeps those that no control stands for. */
export function readControls(
  param: Param,
  codec: CodecDefinition,
  controls: Control[],
  edited: Control,
  current: Pair[],
): Entry {
  if (controls.some(control => control.validity.badInput)) return { problem: ': expected a complete value' }
  const texts = controls.flatMap(control => {
    const { name } = control
    const isAlone = holdsText(control) && controls.every(other => other === control || other.name !== name)
    const holdsItems = isAlone && partNamed(name, { codec, value: undefined }).codec.type === 'array'
    return textsIn(control)
      .flatMap(text => (holdsItems ? splitItems(text) : text))
      .map(value => ({ name, value }))
  })
  const hasControl = ({ key }: Pair) => controls.some(({ name }) => key === name || key.startsWith(name + '['))
  const others = fitsOneField(codec) ? [] : current.filter(pair => pair.raw && !hasControl(pair))
  if (!texts.length && !others.length) return { value: noChoice(codec, edited) }
  if (codec.type === 'boolean' && edited.type === 'checkbox') return { value: true }
  if (codec.item && fitsOneField(codec) && !holdsText(edited)) return readChoices(codec.item, controls.flatMap(textsIn))
  return readTexts(param, texts, others)
}

/** The control that a problem is about, such as `price[min]` or `min` for `price[min]: expected …`. */
export function controlAtFault(controls: Control[], { problem = '' }: Entry): Control | undefined {
  const [path = ''] = problem.split(': ')
  const isNamed = ({ name }: Control) => /\[\D/.test(path) && (path.startsWith(name) || path.includes(`[${name}]`))
  return controls.find(control => control.validity.badInput) ?? controls.find(isNamed)
}
