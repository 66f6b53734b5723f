export const KEYS = Array.from({ length: 10 }, (_, index) => `k${index}`)
export const ROWS = 1000
export const LINKS = 5000
