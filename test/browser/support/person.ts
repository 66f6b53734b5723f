import { setTimeout as sleep } from 'node:timers/promises'
import type { KeyInput, Page } from 'puppeteer-core'

type Point = [x: number, y: number]

/** A real keyboard and mouse: the browser's own input, whose events are trusted. */
export interface Person {
  type(text: string): Promise<void>
  /** Holds keys down in this order, and lets them go. */
  press(...keys: string[]): Promise<void>
  /** Presses the button at the first point, moves through the others, and lets go. One point is a click. */
  drag(points: Point[]): Promise<void>
  /** Turns the wheel at a point, by each of these distances. */
  wheel(point: Point, distances: number[]): Promise<void>
}

export const puppeteerPerson = ({ keyboard, mouse }: Page): Person => ({
  type: text => keyboard.type(text),
  async press(...keys) {
    for (const key of keys) await keyboard.down(key as KeyInput)
    for (const key of keys.toReversed()) await keyboard.up(key as KeyInput)
  },
  async drag([start, ...rest]) {
    await mouse.move(...start)
    await mouse.down()
    for (const point of rest) await mouse.move(...point)
    await mouse.up()
  },
  async wheel(point, distances) {
    await mouse.move(...point)
    await Promise.all(distances.map((deltaY, index) => sleep(index * 40).then(() => mouse.wheel({ deltaY }))))
  },
})

const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Control: '\uE009',
  Escape: '\uE00C',
  ArrowRight: '\uE014',
}

export function webDriverPerson(perform: (source: object) => Promise<void>): Person {
  // WebKit's driver takes each distance for the sum of all so far.
  let scrolled = 0
  const keyAction = (type: string) => (key: string) => ({ type, value: WEBDRIVER_KEYS[key] ?? key })
  const stroke = (keys: string[]) => [...keys.map(keyAction('keyDown')), ...keys.toReversed().map(keyAction('keyUp'))]
  const moveTo = ([x, y]: Point) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 20 })
  return {
    type: text => perform({ type: 'key', id: 'keyboard', actions: [...text].flatMap(key => stroke([key])) }),
    press: (...keys) => perform({ type: 'key', id: 'keyboard', actions: stroke(keys) }),
    drag([start, ...rest]) {
      const [down, up] = ['pointerDown', 'pointerUp'].map(type => ({ type, button: 0 }))
      return perform({ type: 'pointer', id: 'mouse', actions: [moveTo(start), down, ...rest.map(moveTo), up] })
    },
    wheel([x, y], distances) {
      const scroll = (deltaY: number) => ({
        type: 'scroll',
        x: Math.round(x),
        y: Math.round(y),
        deltaX: 0,
        deltaY: (scrolled += deltaY),
      })
      return perform({ type: 'wheel', id: 'wheel', actions: distances.map(scroll) })
    },
  }
}
