import { boolean, string, type Infer, type Style } from 'liveparams'
import { SHAPE_NAMES } from './shapes.js'

export const QUERY_STYLES: readonly Style[] = ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject', 'brackets']
export const PATH_STYLES: readonly Style[] = ['matrix', 'label', 'simple']

/** What the person has picked. */
export const picksSchema = {
  shape: string({ enum: SHAPE_NAMES, default: 'list' }),
  style: string({ enum: [...QUERY_STYLES, ...PATH_STYLES], default: 'form' }),
  explode: boolean({ default: true }),
}

export type Picks = Infer<typeof picksSchema>

export const isForPaths = (style: Style): boolean => PATH_STYLES.includes(style)

/** The other styles have only one form. */
export const takesExplode = (style: Style): boolean => style === 'form' || isForPaths(style)

export const formatOf = ({ style, explode }: Picks): { style: Style; explode?: boolean } =>
  takesExplode(style) ? { style, explode } : { style }
