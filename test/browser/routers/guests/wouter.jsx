import { createRoot } from 'react-dom/client'
import { useLocation, useSearch } from 'wouter'
import { Page } from './page.jsx'

function App() {
  const [path, navigate] = useLocation()
  return (
    <>
      <output id="url">{`${path}?${useSearch()}`}</output>
      <Page name={path.slice(1)} go={navigate} />
    </>
  )
}

createRoot(document.getElementById('app')).render(<App />)
