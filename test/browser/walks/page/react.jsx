import { ParamsProvider, useParam, useParamField, useParamGroup, useParamHref } from 'liveparams/react'
import { memo, Suspense, use, useLayoutEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { schema } from '../../routers/apps/schema.js'

const LOADING_TIME = 80

const PAGE_BY = {
  useSingle: () => useParam('page', schema.page)[0],
  useGroup: () => useParamGroup(schema)[0].page,
  useField: () => useParamField('page', schema.page).text,
  useHref: () => new URL(useParamHref(schema)({ tab: 'y' }), location.href).href.match(/page=(\d+)/)?.[1] ?? 1,
}

/** Each kind of hook shows the page, beside a list that suspends. Gives a function that reads what they show. */
export function mountReact(element, store, onFault) {
  const isVisible = output => !output.closest('[style*=none]')
  const pages = () => [...element.querySelectorAll('data')].filter(isVisible).map(output => output.textContent)

  function Shown({ usePage }) {
    useLayoutEffect(() => void (new Set(pages()).size > 1 && onFault(`one commit showed the pages ${pages()}`)))
    return <data>{usePage()}</data>
  }
  const Readers = memo(() => Object.entries(PAGE_BY).map(([name, usePage]) => <Shown key={name} usePage={usePage} />))

  const loads = new Map()
  function useRows() {
    const page = PAGE_BY.useGroup()
    if (!loads.has(page)) loads.set(page, new Promise(resolve => setTimeout(resolve, LOADING_TIME)))
    use(loads.get(page))
    return page
  }

  function Drawer() {
    const [isOpen, setOpen] = useState(false)
    return <button onClick={() => flushSync(() => setOpen(!isOpen))}>{isOpen && <Readers />}</button>
  }

  const content = (
    <ParamsProvider store={store}>
      <Drawer />
      <Readers />
      <Suspense>
        <section>
          <Shown usePage={useRows} />
        </section>
      </Suspense>
    </ParamsProvider>
  )
  flushSync(() => createRoot(element).render(content))
  return pages
}
