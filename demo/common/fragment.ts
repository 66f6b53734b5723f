import { createParams, fragmentSource } from 'liveparams'

/** A second store, after the `#`. A page keeps its own settings there, so that its query is exactly an API's. */
export const fragment = createParams({ source: fragmentSource() })
