import { string } from 'liveparams'
import { useParam } from 'liveparams/svelte'

export const sharedQ = useParam('q', string({ default: '' }))
