import { Cases } from '../../../cases.jsx'
import { serverPage } from '../server-page.jsx'

const ServerPage = serverPage('cases')

export default function CasesPage(props) {
  return (
    <>
      <ServerPage {...props} />
      <Cases />
    </>
  )
}
