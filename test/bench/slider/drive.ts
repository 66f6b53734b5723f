export const KEYS = Array.from({ length: 50 }, (_, index) => `k${index}`)

export const counters = { renders: 0, set: undefined }

const sleep = time => new Promise(resolve => setTimeout(resolve, time))

/** Moves the first key as a slider would, and waits until the URL has had time to follow. */
export async function slide(writes: number) {
  counters.renders = 0
  for (let step = 1; step <= writes; step++) {
    counters.set(step + 1)
    await sleep(16)
  }
  await sleep(400)
  return {
    renders: counters.renders,
    shown: document.querySelector('output').textContent,
    inUrl: new URLSearchParams(location.search).get(KEYS[0]),
  }
}

globalThis.slide = slide
