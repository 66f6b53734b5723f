export const CATEGORIES = ['lighting', 'seating', 'kitchen', 'decor'] as const

export const CATEGORY_OF = {
  lamp: 'lighting',
  pendant: 'lighting',
  chair: 'seating',
  stool: 'seating',
  kettle: 'kitchen',
  mug: 'kitchen',
  vase: 'decor',
  clock: 'decor',
} as const

export interface Product {
  name: string
  kind: keyof typeof CATEGORY_OF
  colour: 'yellow' | 'green' | 'red' | 'blue' | 'pink' | 'grey'
  material: string
  price: number
  rating: number
  stock: number
}

/** All invented. */
export const products: readonly Product[] = [
  { name: 'Afterglow', kind: 'lamp', colour: 'yellow', material: 'steel', price: 89, rating: 4.7, stock: 2 },
  { name: 'Dune', kind: 'chair', colour: 'green', material: 'wool', price: 280, rating: 4, stock: 13 },
  { name: 'Simmer', kind: 'kettle', colour: 'red', material: 'enamel', price: 68, rating: 4.6, stock: 24 },
  { name: 'Estuary', kind: 'vase', colour: 'blue', material: 'stoneware', price: 42, rating: 3.9, stock: 12 },
  { name: 'Zenith', kind: 'pendant', colour: 'pink', material: 'steel', price: 165, rating: 4.5, stock: 23 },
  { name: 'Daybreak', kind: 'mug', colour: 'grey', material: 'stoneware', price: 18, rating: 3.8, stock: 0 },
  { name: 'Perch', kind: 'stool', colour: 'green', material: 'oak', price: 120, rating: 4.4, stock: 22 },
  { name: 'Solstice', kind: 'clock', colour: 'red', material: 'steel', price: 55, rating: 3.7, stock: 10 },
  { name: 'Lantern', kind: 'lamp', colour: 'grey', material: 'brass', price: 129, rating: 4.3, stock: 21 },
  { name: 'Hollow', kind: 'chair', colour: 'yellow', material: 'oak', price: 345, rating: 4.9, stock: 9 },
  { name: 'Geyser', kind: 'kettle', colour: 'green', material: 'steel', price: 95, rating: 4.2, stock: 20 },
  { name: 'Meander', kind: 'vase', colour: 'red', material: 'glass', price: 58, rating: 4.8, stock: 8 },
  { name: 'Eclipse', kind: 'pendant', colour: 'blue', material: 'enamel', price: 210, rating: 4.1, stock: 0 },
  { name: 'Pebble', kind: 'mug', colour: 'pink', material: 'porcelain', price: 24, rating: 4.7, stock: 7 },
  { name: 'Outpost', kind: 'stool', colour: 'yellow', material: 'ash', price: 95, rating: 4, stock: 18 },
  { name: 'Tempo', kind: 'clock', colour: 'green', material: 'oak', price: 78, rating: 4.6, stock: 6 },
  { name: 'Glimmer', kind: 'lamp', colour: 'pink', material: 'linen', price: 64, rating: 3.9, stock: 17 },
  { name: 'Lagoon', kind: 'chair', colour: 'grey', material: 'cane', price: 190, rating: 4.5, stock: 5 },
  { name: 'Whistle', kind: 'kettle', colour: 'yellow', material: 'enamel', price: 54, rating: 3.8, stock: 16 },
  { name: 'Thicket', kind: 'vase', colour: 'green', material: 'clay', price: 35, rating: 4.4, stock: 0 },
  { name: 'Orbit', kind: 'pendant', colour: 'red', material: 'glass', price: 135, rating: 3.7, stock: 15 },
  { name: 'Hearth', kind: 'mug', colour: 'blue', material: 'enamel', price: 14, rating: 4.3, stock: 3 },
  { name: 'Trestle', kind: 'stool', colour: 'grey', material: 'steel', price: 145, rating: 4.9, stock: 14 },
  { name: 'Equinox', kind: 'clock', colour: 'yellow', material: 'cork', price: 48, rating: 4.2, stock: 2 },
  { name: 'Nightfall', kind: 'lamp', colour: 'blue', material: 'ceramic', price: 149, rating: 4.8, stock: 13 },
  { name: 'Drift', kind: 'chair', colour: 'pink', material: 'velvet', price: 395, rating: 4.1, stock: 24 },
  { name: 'Vapour', kind: 'kettle', colour: 'grey', material: 'iron', price: 120, rating: 4.7, stock: 0 },
  { name: 'Canyon', kind: 'vase', colour: 'yellow', material: 'porcelain', price: 86, rating: 4, stock: 23 },
  { name: 'Canopy', kind: 'pendant', colour: 'green', material: 'brass', price: 260, rating: 4.6, stock: 11 },
  { name: 'Porch', kind: 'mug', colour: 'red', material: 'stoneware', price: 28, rating: 3.9, stock: 22 },
  { name: 'Ledge', kind: 'stool', colour: 'pink', material: 'walnut', price: 175, rating: 4.5, stock: 10 },
  { name: 'Interval', kind: 'clock', colour: 'grey', material: 'brass', price: 105, rating: 3.8, stock: 21 },
  { name: 'Beacon', kind: 'lamp', colour: 'red', material: 'glass', price: 110, rating: 4.4, stock: 9 },
  { name: 'Harbour', kind: 'chair', colour: 'blue', material: 'ash', price: 240, rating: 3.7, stock: 0 },
  { name: 'Monsoon', kind: 'kettle', colour: 'pink', material: 'steel', price: 82, rating: 4.3, stock: 8 },
  { name: 'Ripple', kind: 'vase', colour: 'grey', material: 'glass', price: 29, rating: 4.9, stock: 19 },
  { name: 'Lumen', kind: 'pendant', colour: 'yellow', material: 'paper', price: 98, rating: 4.2, stock: 7 },
  { name: 'Campfire', kind: 'mug', colour: 'green', material: 'clay', price: 16, rating: 4.8, stock: 18 },
  { name: 'Pier', kind: 'stool', colour: 'blue', material: 'pine', price: 85, rating: 4.1, stock: 6 },
  { name: 'Meridian', kind: 'clock', colour: 'pink', material: 'ash', price: 62, rating: 4.7, stock: 17 },
  { name: 'Flicker', kind: 'lamp', colour: 'green', material: 'paper', price: 75, rating: 4, stock: 0 },
  { name: 'Plateau', kind: 'chair', colour: 'red', material: 'linen', price: 315, rating: 4.6, stock: 16 },
  { name: 'Thermal', kind: 'kettle', colour: 'blue', material: 'ceramic', price: 73, rating: 3.9, stock: 4 },
  { name: 'Tundra', kind: 'vase', colour: 'pink', material: 'stoneware', price: 64, rating: 4.5, stock: 15 },
  { name: 'Parasol', kind: 'pendant', colour: 'grey', material: 'ceramic', price: 185, rating: 3.8, stock: 3 },
  { name: 'Elevenses', kind: 'mug', colour: 'yellow', material: 'glass', price: 22, rating: 4.4, stock: 14 },
  { name: 'Summit', kind: 'stool', colour: 'red', material: 'oak', price: 160, rating: 3.7, stock: 2 },
  { name: 'Noon', kind: 'clock', colour: 'blue', material: 'enamel', price: 90, rating: 4.3, stock: 0 },
]
