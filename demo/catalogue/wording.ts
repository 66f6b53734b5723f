import type { Product } from './products.js'

const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 })

export const formatPrice = (price: number): string => money.format(price)

export const formatCount = (count: number): string => `${count} ${count === 1 ? 'product' : 'products'}`

export const titleOf = ({ name, kind }: Product): string => `${name} ${kind}`

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
