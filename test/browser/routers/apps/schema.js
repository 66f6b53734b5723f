import { array, integer, string } from 'liveparams'

export const schema = {
  q: string({ default: '' }),
  page: integer({ default: 1 }),
  tab: string({ default: 'all' }),
  people: array(string(), { explode: false, default: [] }),
  cities: array(string(), { style: 'spaceDelimited', default: [] }),
  tags: array(string(), { default: [] }),
}
