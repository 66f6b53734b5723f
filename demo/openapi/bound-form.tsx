import type { GroupHandle, Schema } from 'liveparams'
import { bindForm } from 'liveparams/form'
import { useCallback, type ReactNode } from 'react'

interface Props<S extends Schema> {
  handle: GroupHandle<S>
  children: ReactNode
}

/** A form whose named controls follow a group of params. */
export function BoundForm<S extends Schema>({ handle, children }: Props<S>) {
  const bind = useCallback((form: HTMLFormElement) => bindForm(form, handle), [handle])
  return (
    <form ref={bind} className="params">
      {children}
    </form>
  )
}
